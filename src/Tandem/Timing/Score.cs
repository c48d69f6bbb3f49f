namespace Tandem.Timing;

/// <summary>The objective: first the fewest unserved sites, then the shortest makespan.</summary>
internal readonly record struct Score(int Unserved, double MakespanMin) : IComparable<Score>
{
    public static Score Impossible => new(int.MaxValue, double.PositiveInfinity);

    public bool IsPossible => MakespanMin < double.PositiveInfinity;

    public bool IsBetterThan(Score other) => CompareTo(other) < 0;

    public int CompareTo(Score other) => Unserved != other.Unserved ? Unserved.CompareTo(other.Unserved) : MakespanMin.CompareTo(other.MakespanMin);
}
