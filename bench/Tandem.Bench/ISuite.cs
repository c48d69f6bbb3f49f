namespace Tandem.Bench;

/// <summary>One set of measurements, printed as Markdown. Any class that implements this can be run by its name.</summary>
internal interface ISuite
{
    string Name { get; }

    string Summary { get; }

    void Run(string[] args);
}
