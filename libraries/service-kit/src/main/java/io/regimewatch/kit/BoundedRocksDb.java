package io.regimewatch.kit;

import java.util.Map;
import org.apache.kafka.streams.state.RocksDBConfigSetter;
import org.rocksdb.BlockBasedTableConfig;
import org.rocksdb.Cache;
import org.rocksdb.LRUCache;
import org.rocksdb.Options;
import org.rocksdb.WriteBufferManager;

/**
 * Gives all the stores of a process one budget of 64 MB outside the heap, where each would take about 100 MB. It is
 * public only because Kafka Streams constructs it.
 */
public final class BoundedRocksDb implements RocksDBConfigSetter {
    private static final Cache CACHE = new LRUCache(64L << 20);
    private static final WriteBufferManager WRITE_BUFFERS = new WriteBufferManager(32L << 20, CACHE);

    public BoundedRocksDb() {}

    @Override
    public void setConfig(String store, Options options, Map<String, Object> configs) {
        BlockBasedTableConfig table = (BlockBasedTableConfig) options.tableFormatConfig();
        options.setTableFormatConfig(table.setBlockCache(CACHE).setCacheIndexAndFilterBlocks(true));
        options.setWriteBufferManager(WRITE_BUFFERS);
        options.setWriteBufferSize(8L << 20);
        options.setKeepLogFileNum(2);
    }

    @Override
    public void close(String store, Options options) {
        // The cache and the write buffers are shared, and live as long as the process.
    }
}
