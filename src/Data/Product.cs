namespace QnmVerify.Data;

/// <summary>The product's name and version, as messages and files give them.</summary>
internal static class Product
{
    public const string Name = "qnmverify";

    public static string Version => typeof(Product).Assembly.GetName().Version!.ToString(3);
}
