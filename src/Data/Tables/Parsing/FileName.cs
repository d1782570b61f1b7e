using System.Text.RegularExpressions;
using QnmVerify.Oracles.Tables;

namespace QnmVerify.Data.Tables;

/// <summary>The modes in the names of published files.</summary>
internal static partial class FileName
{
    [GeneratedRegex(
        @"(?<![a-z])(?:s(?<s>[+-]?[0-2])_?)?(?:"
        + @"n(?<n>[0-9]{1,3})_?(?<berti>)l(?<l>[0-9]{1,3})_?m(?<minus>[m-])?(?<m>[0-9]{1,3})"
        + @"|l(?<l>[0-9]{1,3})_?m(?<minus>[m-])?(?<m>[0-9]{1,3})_?n(?<n>[0-9]{1,3})"
        + @"|(?<rdown>w)(?<l>2)(?<m>2)(?<n>[0-9]{1,2})(?:(?<minus>counterrot_))?table)(?![0-9])",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Known { get; }

    /// <summary>
    /// The mode in Berti's <c>n1l2mm2.dat</c>, where n counts from 1 and mm is a minus; London's <c>n0l2m2.dat</c>;
    /// Motohashi's <c>s-2l2m-2n0.dat</c>; or GW_Rdown's <c>w229table.dat</c>, whose n = 9 is the overtone 8₁.
    /// </summary>
    public static ModeLabel? Mode(string name)
    {
        if (Known.Match(name) is not { Success: true, Groups: var groups })
        {
            return null;
        }

        int Index(string group) => LabelText.Whole(groups[group].Value);
        bool isLowered = groups["berti"].Success && Index("n") > 0;
        var mode = new ModeLabel(
            Index("l"), groups["minus"].Success ? -Index("m") : Index("m"), Index("n") - (isLowered ? 1 : 0), 1,
            groups["s"].Success ? Index("s") : -2)
        {
            IsLowered = isLowered,
        };
        return groups["rdown"].Success ? mode.Ours(Conventions.Overtone8Twice) : mode;
    }
}
