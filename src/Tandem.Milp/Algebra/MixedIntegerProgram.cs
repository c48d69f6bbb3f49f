using Tandem.Solving;

namespace Tandem.Milp.Algebra;

/// <summary>Variables, rows and an objective to minimise. Building stops with <see cref="OperationCanceledException"/> at the deadline.</summary>
internal sealed class MixedIntegerProgram(Deadline deadline)
{
    private const int MaxTerms = 3_000_000;

    private long terms;

    public List<Variable> Variables { get; } = [];

    public List<(string Name, Relation Relation)> Rows { get; } = [];

    public Linear Objective { get; set; } = 0;

    public Linear Binary(string name) => Add(new(Variables.Count, name, 0, 1, IsBinary: true));

    public Linear Real(string name, double lower, double upper) => Add(new(Variables.Count, name, lower, Math.Max(lower, upper), IsBinary: false));

    /// <summary>Adds a row, unless the bounds of its variables already imply it.</summary>
    public void Require(string family, Relation relation)
    {
        Linear left = relation.Left.Collected();
        if (relation.IsEquation ? left is { Terms: [], Constant: 0 } : left.Least >= 0) return;
        Grow(left.Terms.Length);
        Rows.Add(($"{family}_{Rows.Count}", relation with { Left = left }));
    }

    /// <summary>A big-M row: the inequality must hold when the condition is 1, and is void when it is 0.</summary>
    public void RequireIf(string family, Linear condition, Relation inequality)
    {
        double bigM = -inequality.Left.Collected().Least;
        if (bigM > 0 && condition.Terms.Length > 0) Require(family, inequality.Left + bigM * (1 - condition) >= 0);
    }

    private Linear Add(Variable variable)
    {
        Grow(2);
        Variables.Add(variable);
        return new([(variable, 1)]);
    }

    private void Grow(int count)
    {
        if (deadline.IsReached) throw new OperationCanceledException();
        if ((terms += count) > MaxTerms)
            throw new InputException(
                $"the mixed-integer program would have over {MaxTerms} coefficients. Use longer weather windows, or --method search.");
    }
}
