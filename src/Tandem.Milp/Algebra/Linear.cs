namespace Tandem.Milp.Algebra;

internal sealed record Variable(int Index, string Name, double Lower, double Upper, bool IsBinary)
{
    public override int GetHashCode() => Index;
}

/// <summary><c>Left</c> = 0, or <c>Left</c> ≥ 0.</summary>
internal readonly record struct Relation(Linear Left, bool IsEquation);

/// <summary>A sum of variables and a constant. It knows its own range, which is what makes every big-M value as tight as the bounds.</summary>
internal sealed class Linear((Variable Variable, double Factor)[] terms, double constant = 0)
{
    public (Variable Variable, double Factor)[] Terms => terms;

    public double Constant => constant;

    public double Least => constant + terms.Sum(term => term.Factor * (term.Factor > 0 ? term.Variable.Lower : term.Variable.Upper));

    public static implicit operator Linear(double constant) => new([], constant);

    public static Linear operator +(Linear left, Linear right) => new([.. left.Terms, .. right.Terms], left.Constant + right.Constant);

    public static Linear operator -(Linear left, Linear right) => left + -1 * right;

    public static Linear operator *(double factor, Linear sum) =>
        factor == 0 ? 0 : new Linear(Array.ConvertAll(sum.Terms, term => (term.Variable, factor * term.Factor)), factor * sum.Constant);

    public static Relation operator >=(Linear left, Linear right) => new(left - right, IsEquation: false);

    public static Relation operator <=(Linear left, Linear right) => right >= left;

    public static Linear Sum<T>(IEnumerable<T> items, Func<T, Linear> term)
    {
        Linear[] parts = [.. items.Select(term)];
        return new([.. parts.SelectMany(part => part.Terms)], parts.Sum(part => part.Constant));
    }

    public Relation EqualTo(Linear other) => new(this - other, IsEquation: true);

    /// <summary>The same sum, with each variable once.</summary>
    public Linear Collected() => new([.. terms.AggregateBy(term => term.Variable, 0.0, (sum, term) => sum + term.Factor)
        .Where(term => term.Value != 0).Select(term => (term.Key, term.Value))], constant);

    public double ValueIn(double[] values) => constant + terms.Sum(term => term.Factor * values[term.Variable.Index]);
}
