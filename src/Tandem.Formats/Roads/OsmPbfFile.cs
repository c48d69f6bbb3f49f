using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;
using OsmSharp.IO.PBF;
using ProtoBuf;
using Tandem.Geo;
using Tandem.Geo.Roads;

namespace Tandem.Formats.Roads;

/// <summary>
/// Streams an <c>.osm.pbf</c> extract, a few blocks at a time on all cores. It reads the blocks as they are, without an object for each
/// node.
/// </summary>
internal static class OsmPbfFile
{
    // The format's own limits.
    private const int MaxHeaderBytes = 64 << 10, MaxBlockBytes = 32 << 20;

    public static void Read(Stream stream, string file, RoadCollector roads, Action<double> progress)
    {
        try
        {
            foreach ((string Type, Blob Blob)[] batch in Blobs(stream).Chunk(2 * Environment.ProcessorCount))
            {
                foreach ((_, Blob blob) in batch.Where(blob => blob.Type == "OSMHeader")) ReadHeader(Unpack<HeaderBlock>(blob), roads);
                var blocks = new PrimitiveBlock?[batch.Length];
                AllCores.For(batch.Length, _ => { }, index => blocks[index] = batch[index].Type == "OSMData"
                    ? Unpack<PrimitiveBlock>(batch[index].Blob)
                    : null);
                foreach (PrimitiveBlock block in blocks.OfType<PrimitiveBlock>()) Collect(block, roads);
                progress((double)stream.Position / stream.Length);
            }
        }
        catch (Exception error) when (error is IOException or InvalidDataException or ProtoException or InvalidOperationException or ArgumentException
            or OverflowException or IndexOutOfRangeException)
        {
            string why = error is EndOfStreamException ? "it is cut short" : error.Message.TrimEnd('.');
            throw new InputException($"this is not a whole OpenStreetMap extract ({why}). Download the .osm.pbf file again.",
                file: file, cause: error);
        }
    }

    private static IEnumerable<(string Type, Blob Blob)> Blobs(Stream stream)
    {
        byte[] Take(int count, int most)
        {
            byte[] bytes = count >= 0 && count <= most ? new byte[count] : throw new InvalidDataException("a block has an impossible size");
            stream.ReadExactly(bytes);
            return bytes;
        }

        while (stream.Position < stream.Length)
        {
            BlobHeader header = Serializer.Deserialize<BlobHeader>(Take(BinaryPrimitives.ReadInt32BigEndian(Take(4, 4)), MaxHeaderBytes).AsSpan());
            yield return (header.type, Serializer.Deserialize<Blob>(Take(header.datasize, MaxBlockBytes).AsSpan()));
        }
    }

    private static T Unpack<T>(Blob blob)
    {
        if (blob.raw is { } raw) return Serializer.Deserialize<T>(raw.AsSpan());
        if (blob.zlib_data is null) throw new InvalidDataException("its blocks are not packed with zlib");
        if (blob.raw_size is < 0 or > MaxBlockBytes) throw new InvalidDataException($"a block unpacks to more than {MaxBlockBytes >> 20} MB");
        var bytes = new byte[blob.raw_size];
        using var packed = new ZLibStream(new MemoryStream(blob.zlib_data), CompressionMode.Decompress);
        packed.ReadExactly(bytes);
        return packed.ReadByte() < 0 ? Serializer.Deserialize<T>(bytes.AsSpan()) : throw new InvalidDataException("a block is longer than it says");
    }

    private static void ReadHeader(HeaderBlock header, RoadCollector roads)
    {
        if (header.required_features.Except(["OsmSchema-V0.6", "DenseNodes"]).FirstOrDefault() is { } feature)
            throw new InvalidDataException($"it needs the feature {feature}");
        roads.NodesComeFirst = header.optional_features.Contains("Sort.Type_then_ID");
    }

    private static void Collect(PrimitiveBlock block, RoadCollector roads)
    {
        string[] texts = [.. block.stringtable?.s.Select(text => Encoding.UTF8.GetString(text)) ?? []];
        Dictionary<string, string> tags = [];
        Tags lookUp = tags.GetValueOrDefault;
        void SetTags(List<uint> keys, List<uint> values)
        {
            tags.Clear();
            for (int index = 0; index < keys.Count; index++) tags[texts[keys[index]]] = texts[values[index]];
        }

        void AddNode(long id, long lon, long lat)
        {
            roads.AddNode(id, new((block.lon_offset + block.granularity * lon) * 1e-9, (block.lat_offset + block.granularity * lat) * 1e-9));
            if (tags.Count > 0 && roads.Rules.Blocks(lookUp)) roads.AddBarrier(id);
        }

        foreach (PrimitiveGroup group in block.primitivegroup)
        {
            foreach (Node node in group.nodes)
            {
                SetTags(node.keys, node.vals);
                AddNode(node.id, node.lon, node.lat);
            }

            // Dense nodes hold differences, and their tags in one list with a 0 after each node's.
            (long id, long lon, long lat, int next) = (0, 0, 0, 0);
            for (int index = 0; group.dense is { } dense && index < dense.id.Count; index++, next++)
            {
                tags.Clear();
                for (; next < dense.keys_vals.Count && dense.keys_vals[next] != 0; next += 2)
                    tags[texts[dense.keys_vals[next]]] = texts[dense.keys_vals[next + 1]];
                AddNode(id += dense.id[index], lon += dense.lon[index], lat += dense.lat[index]);
            }

            foreach (Way way in group.ways)
            {
                SetTags(way.keys, way.vals);
                if (roads.Rules.Use(lookUp) is not { } use) continue;
                long[] nodes = [.. way.refs];
                for (int index = 1; index < nodes.Length; index++) nodes[index] += nodes[index - 1];
                roads.AddWay(nodes, use);
            }
        }
    }
}
