using System.Runtime.InteropServices;
using System.Text;
using Tandem.Cli;
using Tandem.Cli.Shell;
using Tandem.Formats.Files;

using var interrupt = new CancellationTokenSource();

// The first signal asks for the best result so far; a second one ends the program.
void OnSignal(PosixSignalContext signal)
{
    signal.Cancel = !interrupt.IsCancellationRequested;
    interrupt.Cancel();
}

using var onInterrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, OnSignal);
using var onTerminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, OnSignal);
if (OperatingSystem.IsWindows()) Console.OutputEncoding = Encoding.UTF8;
var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
// Lost results are an error. Of lost warnings, there is nowhere to tell.
using var output = new StreamWriter(
    new StandardStream(Console.OpenStandardOutput(), failure => throw OutputFile.CannotWrite("standard output", failure.Message, failure)), utf8);
using var error = new StreamWriter(new StandardStream(Console.OpenStandardError(), _ => { }), utf8) { AutoFlush = true };
return (int)CommandLine.Run(args, new Terminal(output, error, !Console.IsErrorRedirected, interrupt.Token));
