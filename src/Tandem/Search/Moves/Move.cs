using System.Runtime.CompilerServices;

namespace Tandem.Search.Moves;

/// <summary>A run of positions of the old order, from <c>Low</c> to <c>High</c> inclusive.</summary>
internal readonly record struct Piece(int Low, int High, bool IsReversed = false);

/// <summary>A new order, as a few pieces of the old one. The first and the last piece stay in place, and end in meetings.</summary>
internal sealed class Move
{
    public const int MostPieces = 8;

    private PieceList pieces;

    public int Count { get; private set; }

    /// <summary>The position of a site that leaves the order, or 0.</summary>
    public int Dropped { get; set; }

    public Piece this[int index] => pieces[index];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Clear() => (Count, Dropped) = (0, 0);

    /// <summary>Appends a piece, unless it is empty.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int low, int high, bool isReversed = false)
    {
        pieces[Count] = new(low, high, isReversed);
        Count += low <= high ? 1 : 0;
    }

    [InlineArray(MostPieces)]
    private struct PieceList
    {
        private Piece first;
    }
}
