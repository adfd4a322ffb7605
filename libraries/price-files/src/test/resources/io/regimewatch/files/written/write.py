"""Writes the synthetic files beside it, with pandas, pyarrow, fastparquet, polars, DuckDB and odfpy.

Each holds 150 weekdays from 2024-01-01. On day i Stocks costs 1000 + i / 4, and from day 20 on Bonds costs 99.9 - i / 10.
"""

import duckdb
import pandas as pd
import polars as pl

days = pd.bdate_range("2024-01-01", periods=150, name="Date")
wide = pd.DataFrame(
    {
        "Stocks": [1000 + i / 4 for i in range(150)],
        "Bonds": [None if i < 20 else (999 - i) / 10 for i in range(150)],
    },
    index=days,
)
long = wide.reset_index().melt("Date", var_name="fund", value_name="nav").dropna()

wide.to_parquet("pandas-snappy.parquet")
wide.rename_axis(None).astype("float32").to_parquet("pandas-gzip-floats-unnamed-index.parquet", compression="gzip")
wide.tz_localize("Asia/Tokyo").to_parquet("pandas-brotli-tokyo.parquet", compression="brotli")
wide.to_parquet("pandas-lz4-int96.parquet", compression="lz4", use_deprecated_int96_timestamps=True)
wide.to_parquet("pandas-small-pages.parquet", data_page_version="2.0", row_group_size=80, data_page_size=100, write_batch_size=25)
wide.to_parquet("fastparquet.parquet", engine="fastparquet")
pd.concat({"Close": wide, "Volume": (wide * 1e4).round()}, axis=1).to_parquet("pandas-two-levels.parquet", compression="zstd")
long.astype({"fund": "category"}).assign(tags=[[1, 2]] * len(long), final=True).to_parquet("pandas-long-with-lists.parquet")
long.to_parquet(
    "pandas-differences.parquet",
    index=False,
    use_dictionary=False,
    column_encoding={"Date": "DELTA_BINARY_PACKED", "fund": "DELTA_BYTE_ARRAY", "nav": "BYTE_STREAM_SPLIT"},
)
pl.from_pandas(wide.tz_localize("Australia/Sydney").reset_index()).write_parquet("polars-sydney.parquet")
duckdb.sql("copy (select Date::date date, fund, nav::decimal(38, 6) nav from long) to 'duckdb-wide-decimals.parquet'")
duckdb.sql(
    "copy (select Date::date date, fund, nav::decimal(9, 2) nav from long) to 'duckdb-v2-zstd.parquet'"
    " (parquet_version v2, compression zstd, dictionary_size_limit 1)"
)
wide.to_excel("pandas.ods", engine="odf")

# A few kilobytes that stand for more than the limits allow.
duckdb.sql("copy (select 1 a from range(1048577)) to 'limit-rows.parquet' (compression zstd)")
duckdb.sql("copy (select repeat(' ', 500000) a from range(300)) to 'limit-unpacked.parquet' (compression zstd)")
