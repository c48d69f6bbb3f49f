using Tandem.Bench;

ISuite[] suites = [.. typeof(ISuite).Assembly.GetTypes()
    .Where(type => type.IsClass && type.IsAssignableTo(typeof(ISuite)))
    .Select(type => (ISuite)Activator.CreateInstance(type)!)
    .OrderBy(suite => suite.Name)];

if (suites.FirstOrDefault(suite => suite.Name == args.FirstOrDefault()) is not { } chosen)
{
    Console.Error.WriteLine("Usage: dotnet run -c Release --project bench/Tandem.Bench -- SUITE");
    foreach (ISuite suite in suites) Console.Error.WriteLine($"  {suite.Name,-12}{suite.Summary}");
    return 2;
}

try
{
    chosen.Run(args[1..]);
    return 0;
}
catch (Xunit.Sdk.SkipException skip)
{
    Console.Error.WriteLine($"Skipped: {skip.Message.Split('$')[^1]}");
    return 0;
}
