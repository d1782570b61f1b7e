using System.CommandLine;

return new RootCommand("Kerr quasinormal modes and their quadratic ratios, verified.").Parse(args).Invoke();
