using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using PureHDF;
using PureHDF.VOL.Native;

namespace QnmVerify.Data.Tables;

/// <summary>What PureHDF knows about a file, but has no public means to tell.</summary>
internal static class Hdf5Links
{
    private const BindingFlags Any = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    /// <summary>
    /// Looks at the links in a group's header without following them. One damaged byte can make a soft link to itself,
    /// which PureHDF would follow, with no further read, until the stack overflows.
    /// </summary>
    public static bool AreAllHard(NativeGroup group) =>
        ((IEnumerable)Member(Member(group, "Header"), "HeaderMessages")!)
        .Cast<object>()
        .Select(message => Member(Member(message, "Data"), "LinkType"))
        .All(linkType => linkType is null || linkType.ToString() == "Hard");

    /// <summary>
    /// A group's children, by its own header. PureHDF prefers a copy that the parent keeps, which is out of date if the
    /// group has since changed its form, as it does for a name in UTF-8. The group then seems empty.
    /// </summary>
    public static IEnumerable<IH5Object> Children(NativeGroup group)
    {
        typeof(NativeGroup).GetField("_scratchPad", Any)!.SetValue(group, null);
        return group.Children();
    }

    public static bool IsBigEndian(IH5DataType number) =>
        Member(Member(Member(number, "_dataType"), "BitField"), "ByteOrder")?.ToString() switch
        {
            "LittleEndian" => false,
            "BigEndian" => true,
            _ => throw new InvalidDataException("A number has a byte order that we do not know."),
        };

    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "src/PureHDF.rd.xml keeps all of PureHDF.")]
    private static object? Member(object? owner, string name) =>
        owner?.GetType().GetProperty(name, Any)?.GetValue(owner)
        ?? owner?.GetType().GetField(name, Any)?.GetValue(owner);
}
