namespace Tandem.Cli.Shell;

/// <summary>Standard output or error, which may lead to a full disk. After its first failure it drops what it is given.</summary>
internal sealed class StandardStream(Stream inner, Action<Exception> onFailure) : Stream
{
    private bool hasFailed;

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    // A closed pipe is no failure: .NET drops those bytes by itself.
    public override void Write(byte[] buffer, int offset, int count)
    {
        try
        {
            if (!hasFailed) inner.Write(buffer, offset, count);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            hasFailed = true;
            onFailure(error);
        }
    }

    public override void Flush() => inner.Flush();

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();
}
