using System.Globalization;
using System.Text;

namespace Tandem.Milp.Algebra;

/// <summary>A program as other solvers read it. OR-Tools' own export keeps six digits, too few for bounds as tight as these.</summary>
internal static class ModelText
{
    private const int TermsPerLine = 4;

    /// <summary>CPLEX's LP format.</summary>
    public static string Lp(MixedIntegerProgram program)
    {
        // A row needs a variable, even where it has none.
        string Terms(Linear sum) => string.Join("\n   ", sum.Terms.DefaultIfEmpty((Variable: program.Variables[0], Factor: 0)).Chunk(TermsPerLine)
            .Select(line =>
                string.Join(' ', line.Select(term => $"{(term.Factor < 0 ? '-' : '+')} {Number(Math.Abs(term.Factor))} {term.Variable.Name}"))));

        var text = new StringBuilder($"Minimize\n makespan: {Terms(program.Objective)}\nSubject To\n");
        foreach ((string name, (Linear left, bool isEquation)) in program.Rows)
            text.Append($" {name}: {Terms(left)} {(isEquation ? "=" : ">=")} {Number(-left.Constant)}\n");
        text.Append("Bounds\n");
        foreach (Variable real in program.Variables.Where(variable => !variable.IsBinary))
            text.Append($" {Number(real.Lower)} <= {real.Name} <= {Number(real.Upper)}\n");
        text.Append("Binaries\n");
        foreach (Variable binary in program.Variables.Where(variable => variable.IsBinary)) text.Append($" {binary.Name}\n");
        return text.Append("End\n").ToString();
    }

    /// <summary>Free MPS.</summary>
    public static string Mps(MixedIntegerProgram program)
    {
        ILookup<Variable, (string Row, double Factor)> columns = program.Rows.Select(row => (row.Name, Sum: row.Relation.Left))
            .Prepend((Name: "makespan", Sum: program.Objective))
            .SelectMany(row => row.Sum.Terms, (row, term) => (row.Name, term.Variable, term.Factor))
            .ToLookup(entry => entry.Variable, entry => (entry.Name, entry.Factor));

        var text = new StringBuilder("NAME tandem FREE\nROWS\n N makespan\n");
        foreach ((string name, Relation relation) in program.Rows) text.Append($" {(relation.IsEquation ? 'E' : 'G')} {name}\n");
        text.Append("COLUMNS\n");
        foreach (Variable variable in program.Variables)
        {
            foreach ((string row, double factor) in columns[variable].DefaultIfEmpty(("makespan", 0)))
                text.Append($" {variable.Name} {row} {Number(factor)}\n");
        }

        text.Append("RHS\n");
        foreach ((string name, Relation relation) in program.Rows.Where(row => row.Relation.Left.Constant != 0))
            text.Append($" RHS {name} {Number(-relation.Left.Constant)}\n");
        text.Append("BOUNDS\n");
        foreach ((_, string name, double lower, double upper, bool isBinary) in program.Variables)
            text.Append(isBinary ? $" BV BOUND {name}\n" : $" LO BOUND {name} {Number(lower)}\n UP BOUND {name} {Number(upper)}\n");
        return text.Append("ENDATA\n").ToString();
    }

    // Adding 0 turns -0 into 0.
    private static string Number(double value) => (value + 0.0).ToString("R", CultureInfo.InvariantCulture);
}
