using System.Collections;
using System.Reflection;
using PureHDF.VOL.Native;

namespace QnmVerify.Data.Tables;

/// <summary>
/// Looks at the links in a group's header without following them, for which PureHDF has no public means. One damaged
/// byte can make a soft link to itself, which PureHDF would follow, with no further read, until the stack overflows.
/// </summary>
internal static class Hdf5Links
{
    public static bool AreAllHard(NativeGroup group) =>
        ((IEnumerable)Member(Member(group, "Header"), "HeaderMessages")!)
        .Cast<object>()
        .Select(message => Member(Member(message, "Data"), "LinkType"))
        .All(linkType => linkType is null || linkType.ToString() == "Hard");

    private static object? Member(object? owner, string name) => owner?.GetType()
        .GetProperty(name, BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic)?.GetValue(owner);
}
