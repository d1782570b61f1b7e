<!--
  For NativeAOT. PureHDF reaches its generic readers by reflection, so the compiler is told for which element types to
  make them. Compiled code can read HDF5 as these types only, singly or as arrays of one dimension.
-->
<Directives>
  <Application>
    <Assembly Name="PureHDF" Dynamic="Required All">
      <Type Name="PureHDF.VOL.Native.NativeDataset">
        <Method Name="ReadCoreLevel1_Generic" Dynamic="Required"><GenericArgument Name="System.Byte,System.Runtime" /><GenericArgument Name="System.Byte,System.Runtime" /></Method>
        <Method Name="ReadCoreLevel1_Generic" Dynamic="Required"><GenericArgument Name="System.Byte[],System.Runtime" /><GenericArgument Name="System.Byte,System.Runtime" /></Method>
        <Method Name="ReadCoreLevel1_Generic" Dynamic="Required"><GenericArgument Name="System.SByte,System.Runtime" /><GenericArgument Name="System.SByte,System.Runtime" /></Method>
        <Method Name="ReadCoreLevel1_Generic" Dynamic="Required"><GenericArgument Name="System.SByte[],System.Runtime" /><GenericArgument Name="System.SByte,System.Runtime" /></Method>
        <Method Name="ReadCoreLevel1_Generic" Dynamic="Required"><GenericArgument Name="System.Int16,System.Runtime" /><GenericArgument Name="System.Int16,System.Runtime" /></Method>
        <Method Name="ReadCoreLevel1_Generic" Dynamic="Required"><GenericArgument Name="System.Int16[],System.Runtime" /><GenericArgument Name="System.Int16,System.Runtime" /></Method>
        <Method Name="ReadCoreLevel1_Generic" Dynamic="Required"><GenericArgument Name="System.UInt16,System.Runtime" /><GenericArgument Name="System.UInt16,System.Runtime" /></Method>
        <Method Name="ReadCoreLevel1_Generic" Dynamic="Required"><GenericArgument Name="System.UInt16[],System.Runtime" /><GenericArgument Name="System.UInt16,System.Runtime" /></Method>
        <Method Name="ReadCoreLevel1_Generic" Dynamic="Required"><GenericArgument Name="System.Int32,System.Runtime" /><GenericArgument Name="System.Int32,System.Runtime" /></Method>
        <Method Name="ReadCoreLevel1_Generic" Dynamic="Required"><GenericArgument Name="System.Int32[],System.Runtime" /><GenericArgument Name="System.Int32,System.Runtime" /></Method>
        <Method Name="ReadCoreLevel1_Generic" Dynamic="Required"><GenericArgument Name="System.UInt32,System.Runtime" /><GenericArgument Name="System.UInt32,System.Runtime" /></Method>
        <Method Name="ReadCoreLevel1_Generic" Dynamic="Required"><GenericArgument Name="System.UInt32[],System.Runtime" /><GenericArgument Name="System.UInt32,System.Runtime" /></Method>
        <Method Name="ReadCoreLevel1_Generic" Dynamic="Required"><GenericArgument Name="System.Int64,System.Runtime" /><GenericArgument Name="System.Int64,System.Runtime" /></Method>
        <Method Name="ReadCoreLevel1_Generic" Dynamic="Required"><GenericArgument Name="System.Int64[],System.Runtime" /><GenericArgument Name="System.Int64,System.Runtime" /></Method>
        <Method Name="ReadCoreLevel1_Generic" Dynamic="Required"><GenericArgument Name="System.UInt64,System.Runtime" /><GenericArgument Name="System.UInt64,System.Runtime" /></Method>
        <Method Name="ReadCoreLevel1_Generic" Dynamic="Required"><GenericArgument Name="System.UInt64[],System.Runtime" /><GenericArgument Name="System.UInt64,System.Runtime" /></Method>
        <Method Name="ReadCoreLevel1_Generic" Dynamic="Required"><GenericArgument Name="System.Half,System.Runtime" /><GenericArgument Name="System.Half,System.Runtime" /></Method>
        <Method Name="ReadCoreLevel1_Generic" Dynamic="Required"><GenericArgument Name="System.Half[],System.Runtime" /><GenericArgument Name="System.Half,System.Runtime" /></Method>
        <Method Name="ReadCoreLevel1_Generic" Dynamic="Required"><GenericArgument Name="System.Single,System.Runtime" /><GenericArgument Name="System.Single,System.Runtime" /></Method>
        <Method Name="ReadCoreLevel1_Generic" Dynamic="Required"><GenericArgument Name="System.Single[],System.Runtime" /><GenericArgument Name="System.Single,System.Runtime" /></Method>
        <Method Name="ReadCoreLevel1_Generic" Dynamic="Required"><GenericArgument Name="System.Double,System.Runtime" /><GenericArgument Name="System.Double,System.Runtime" /></Method>
        <Method Name="ReadCoreLevel1_Generic" Dynamic="Required"><GenericArgument Name="System.Double[],System.Runtime" /><GenericArgument Name="System.Double,System.Runtime" /></Method>
        <Method Name="ReadCoreLevel1_Generic" Dynamic="Required"><GenericArgument Name="System.String,System.Runtime" /><GenericArgument Name="System.String,System.Runtime" /></Method>
        <Method Name="ReadCoreLevel1_Generic" Dynamic="Required"><GenericArgument Name="System.String[],System.Runtime" /><GenericArgument Name="System.String,System.Runtime" /></Method>
      </Type>
      <Type Name="PureHDF.VOL.Native.NativeDataset+ReaderDelegate`1[[System.Byte,System.Runtime]]" Dynamic="Required All" />
      <Type Name="PureHDF.VOL.Native.NativeDataset+ReaderDelegate`1[[System.SByte,System.Runtime]]" Dynamic="Required All" />
      <Type Name="PureHDF.VOL.Native.NativeDataset+ReaderDelegate`1[[System.Int16,System.Runtime]]" Dynamic="Required All" />
      <Type Name="PureHDF.VOL.Native.NativeDataset+ReaderDelegate`1[[System.UInt16,System.Runtime]]" Dynamic="Required All" />
      <Type Name="PureHDF.VOL.Native.NativeDataset+ReaderDelegate`1[[System.Int32,System.Runtime]]" Dynamic="Required All" />
      <Type Name="PureHDF.VOL.Native.NativeDataset+ReaderDelegate`1[[System.UInt32,System.Runtime]]" Dynamic="Required All" />
      <Type Name="PureHDF.VOL.Native.NativeDataset+ReaderDelegate`1[[System.Int64,System.Runtime]]" Dynamic="Required All" />
      <Type Name="PureHDF.VOL.Native.NativeDataset+ReaderDelegate`1[[System.UInt64,System.Runtime]]" Dynamic="Required All" />
      <Type Name="PureHDF.VOL.Native.NativeDataset+ReaderDelegate`1[[System.Half,System.Runtime]]" Dynamic="Required All" />
      <Type Name="PureHDF.VOL.Native.NativeDataset+ReaderDelegate`1[[System.Single,System.Runtime]]" Dynamic="Required All" />
      <Type Name="PureHDF.VOL.Native.NativeDataset+ReaderDelegate`1[[System.Double,System.Runtime]]" Dynamic="Required All" />
      <Type Name="PureHDF.VOL.Native.NativeDataset+ReaderDelegate`1[[System.String,System.Runtime]]" Dynamic="Required All" />
      <Type Name="PureHDF.VOL.Native.NativeAttribute">
        <Method Name="ReadCoreLevel1_generic" Dynamic="Required"><GenericArgument Name="System.Byte,System.Runtime" /><GenericArgument Name="System.Byte,System.Runtime" /></Method>
        <Method Name="ReadCoreLevel1_generic" Dynamic="Required"><GenericArgument Name="System.Byte[],System.Runtime" /><GenericArgument Name="System.Byte,System.Runtime" /></Method>
        <Method Name="ReadCoreLevel1_generic" Dynamic="Required"><GenericArgument Name="System.SByte,System.Runtime" /><GenericArgument Name="System.SByte,System.Runtime" /></Method>
        <Method Name="ReadCoreLevel1_generic" Dynamic="Required"><GenericArgument Name="System.SByte[],System.Runtime" /><GenericArgument Name="System.SByte,System.Runtime" /></Method>
        <Method Name="ReadCoreLevel1_generic" Dynamic="Required"><GenericArgument Name="System.Int16,System.Runtime" /><GenericArgument Name="System.Int16,System.Runtime" /></Method>
        <Method Name="ReadCoreLevel1_generic" Dynamic="Required"><GenericArgument Name="System.Int16[],System.Runtime" /><GenericArgument Name="System.Int16,System.Runtime" /></Method>
        <Method Name="ReadCoreLevel1_generic" Dynamic="Required"><GenericArgument Name="System.UInt16,System.Runtime" /><GenericArgument Name="System.UInt16,System.Runtime" /></Method>
        <Method Name="ReadCoreLevel1_generic" Dynamic="Required"><GenericArgument Name="System.UInt16[],System.Runtime" /><GenericArgument Name="System.UInt16,System.Runtime" /></Method>
        <Method Name="ReadCoreLevel1_generic" Dynamic="Required"><GenericArgument Name="System.Int32,System.Runtime" /><GenericArgument Name="System.Int32,System.Runtime" /></Method>
        <Method Name="ReadCoreLevel1_generic" Dynamic="Required"><GenericArgument Name="System.Int32[],System.Runtime" /><GenericArgument Name="System.Int32,System.Runtime" /></Method>
        <Method Name="ReadCoreLevel1_generic" Dynamic="Required"><GenericArgument Name="System.UInt32,System.Runtime" /><GenericArgument Name="System.UInt32,System.Runtime" /></Method>
        <Method Name="ReadCoreLevel1_generic" Dynamic="Required"><GenericArgument Name="System.UInt32[],System.Runtime" /><GenericArgument Name="System.UInt32,System.Runtime" /></Method>
        <Method Name="ReadCoreLevel1_generic" Dynamic="Required"><GenericArgument Name="System.Int64,System.Runtime" /><GenericArgument Name="System.Int64,System.Runtime" /></Method>
        <Method Name="ReadCoreLevel1_generic" Dynamic="Required"><GenericArgument Name="System.Int64[],System.Runtime" /><GenericArgument Name="System.Int64,System.Runtime" /></Method>
        <Method Name="ReadCoreLevel1_generic" Dynamic="Required"><GenericArgument Name="System.UInt64,System.Runtime" /><GenericArgument Name="System.UInt64,System.Runtime" /></Method>
        <Method Name="ReadCoreLevel1_generic" Dynamic="Required"><GenericArgument Name="System.UInt64[],System.Runtime" /><GenericArgument Name="System.UInt64,System.Runtime" /></Method>
        <Method Name="ReadCoreLevel1_generic" Dynamic="Required"><GenericArgument Name="System.Half,System.Runtime" /><GenericArgument Name="System.Half,System.Runtime" /></Method>
        <Method Name="ReadCoreLevel1_generic" Dynamic="Required"><GenericArgument Name="System.Half[],System.Runtime" /><GenericArgument Name="System.Half,System.Runtime" /></Method>
        <Method Name="ReadCoreLevel1_generic" Dynamic="Required"><GenericArgument Name="System.Single,System.Runtime" /><GenericArgument Name="System.Single,System.Runtime" /></Method>
        <Method Name="ReadCoreLevel1_generic" Dynamic="Required"><GenericArgument Name="System.Single[],System.Runtime" /><GenericArgument Name="System.Single,System.Runtime" /></Method>
        <Method Name="ReadCoreLevel1_generic" Dynamic="Required"><GenericArgument Name="System.Double,System.Runtime" /><GenericArgument Name="System.Double,System.Runtime" /></Method>
        <Method Name="ReadCoreLevel1_generic" Dynamic="Required"><GenericArgument Name="System.Double[],System.Runtime" /><GenericArgument Name="System.Double,System.Runtime" /></Method>
        <Method Name="ReadCoreLevel1_generic" Dynamic="Required"><GenericArgument Name="System.String,System.Runtime" /><GenericArgument Name="System.String,System.Runtime" /></Method>
        <Method Name="ReadCoreLevel1_generic" Dynamic="Required"><GenericArgument Name="System.String[],System.Runtime" /><GenericArgument Name="System.String,System.Runtime" /></Method>
      </Type>
      <Type Name="PureHDF.VOL.Native.NativeAttribute+ReaderDelegate`1[[System.Byte,System.Runtime]]" Dynamic="Required All" />
      <Type Name="PureHDF.VOL.Native.NativeAttribute+ReaderDelegate`1[[System.SByte,System.Runtime]]" Dynamic="Required All" />
      <Type Name="PureHDF.VOL.Native.NativeAttribute+ReaderDelegate`1[[System.Int16,System.Runtime]]" Dynamic="Required All" />
      <Type Name="PureHDF.VOL.Native.NativeAttribute+ReaderDelegate`1[[System.UInt16,System.Runtime]]" Dynamic="Required All" />
      <Type Name="PureHDF.VOL.Native.NativeAttribute+ReaderDelegate`1[[System.Int32,System.Runtime]]" Dynamic="Required All" />
      <Type Name="PureHDF.VOL.Native.NativeAttribute+ReaderDelegate`1[[System.UInt32,System.Runtime]]" Dynamic="Required All" />
      <Type Name="PureHDF.VOL.Native.NativeAttribute+ReaderDelegate`1[[System.Int64,System.Runtime]]" Dynamic="Required All" />
      <Type Name="PureHDF.VOL.Native.NativeAttribute+ReaderDelegate`1[[System.UInt64,System.Runtime]]" Dynamic="Required All" />
      <Type Name="PureHDF.VOL.Native.NativeAttribute+ReaderDelegate`1[[System.Half,System.Runtime]]" Dynamic="Required All" />
      <Type Name="PureHDF.VOL.Native.NativeAttribute+ReaderDelegate`1[[System.Single,System.Runtime]]" Dynamic="Required All" />
      <Type Name="PureHDF.VOL.Native.NativeAttribute+ReaderDelegate`1[[System.Double,System.Runtime]]" Dynamic="Required All" />
      <Type Name="PureHDF.VOL.Native.NativeAttribute+ReaderDelegate`1[[System.String,System.Runtime]]" Dynamic="Required All" />
      <Type Name="PureHDF.VOL.Native.DatatypeMessage">
        <Method Name="GetDecodeInfoForUnmanagedMemory" Dynamic="Required"><GenericArgument Name="System.Byte,System.Runtime" /></Method>
        <Method Name="GetDecodeInfoForUnmanagedMemory" Dynamic="Required"><GenericArgument Name="System.SByte,System.Runtime" /></Method>
        <Method Name="GetDecodeInfoForUnmanagedMemory" Dynamic="Required"><GenericArgument Name="System.Int16,System.Runtime" /></Method>
        <Method Name="GetDecodeInfoForUnmanagedMemory" Dynamic="Required"><GenericArgument Name="System.UInt16,System.Runtime" /></Method>
        <Method Name="GetDecodeInfoForUnmanagedMemory" Dynamic="Required"><GenericArgument Name="System.Int32,System.Runtime" /></Method>
        <Method Name="GetDecodeInfoForUnmanagedMemory" Dynamic="Required"><GenericArgument Name="System.UInt32,System.Runtime" /></Method>
        <Method Name="GetDecodeInfoForUnmanagedMemory" Dynamic="Required"><GenericArgument Name="System.Int64,System.Runtime" /></Method>
        <Method Name="GetDecodeInfoForUnmanagedMemory" Dynamic="Required"><GenericArgument Name="System.UInt64,System.Runtime" /></Method>
        <Method Name="GetDecodeInfoForUnmanagedMemory" Dynamic="Required"><GenericArgument Name="System.Half,System.Runtime" /></Method>
        <Method Name="GetDecodeInfoForUnmanagedMemory" Dynamic="Required"><GenericArgument Name="System.Single,System.Runtime" /></Method>
        <Method Name="GetDecodeInfoForUnmanagedMemory" Dynamic="Required"><GenericArgument Name="System.Double,System.Runtime" /></Method>
      </Type>
    </Assembly>
    <Assembly Name="System.Private.CoreLib">
      <Type Name="System.Runtime.CompilerServices.RuntimeHelpers">
        <Method Name="IsReferenceOrContainsReferences" Dynamic="Required"><GenericArgument Name="System.Byte,System.Runtime" /></Method>
        <Method Name="IsReferenceOrContainsReferences" Dynamic="Required"><GenericArgument Name="System.SByte,System.Runtime" /></Method>
        <Method Name="IsReferenceOrContainsReferences" Dynamic="Required"><GenericArgument Name="System.Int16,System.Runtime" /></Method>
        <Method Name="IsReferenceOrContainsReferences" Dynamic="Required"><GenericArgument Name="System.UInt16,System.Runtime" /></Method>
        <Method Name="IsReferenceOrContainsReferences" Dynamic="Required"><GenericArgument Name="System.Int32,System.Runtime" /></Method>
        <Method Name="IsReferenceOrContainsReferences" Dynamic="Required"><GenericArgument Name="System.UInt32,System.Runtime" /></Method>
        <Method Name="IsReferenceOrContainsReferences" Dynamic="Required"><GenericArgument Name="System.Int64,System.Runtime" /></Method>
        <Method Name="IsReferenceOrContainsReferences" Dynamic="Required"><GenericArgument Name="System.UInt64,System.Runtime" /></Method>
        <Method Name="IsReferenceOrContainsReferences" Dynamic="Required"><GenericArgument Name="System.Half,System.Runtime" /></Method>
        <Method Name="IsReferenceOrContainsReferences" Dynamic="Required"><GenericArgument Name="System.Single,System.Runtime" /></Method>
        <Method Name="IsReferenceOrContainsReferences" Dynamic="Required"><GenericArgument Name="System.Double,System.Runtime" /></Method>
        <Method Name="IsReferenceOrContainsReferences" Dynamic="Required"><GenericArgument Name="System.String,System.Runtime" /></Method>
      </Type>
    </Assembly>
  </Application>
</Directives>
