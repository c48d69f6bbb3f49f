namespace Tandem.Reports.Changes;

/// <summary>The kinds of news for a crew, from the most urgent down.</summary>
internal enum ChangeKind
{
    /// <summary>The drone can land nowhere, or cannot be fetched.</summary>
    Stranded,

    Diverted,
    Late,

    /// <summary>A site that is new, or was to be served, and now is not.</summary>
    Unserved,

    ToTruck,
    ToDrone,

    /// <summary>A site that is new, or was unserved, and now is served.</summary>
    Added,

    Withdrawn,

    /// <summary>A sortie that has other stops than before.</summary>
    Rerouted,

    /// <summary>The truck's stops come in a new order.</summary>
    Reordered,

    /// <summary>A hold that is new, ends at another time, or is lifted.</summary>
    Hold,

    /// <summary>The order of the day stands; a gain under the threshold may have been passed over.</summary>
    Kept,

    Finish,
}

/// <summary>One difference between the plan that was being followed and the new one.</summary>
/// <param name="Kind">What sort of news it is.</param>
/// <param name="Site">The id of the site that it concerns, if it concerns one.</param>
/// <param name="Text">A sentence for the crew.</param>
internal sealed record Change(ChangeKind Kind, string? Site, string Text);
