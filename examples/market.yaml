# The synthetic market of synthetic-prices.csv. Every setting is listed in docs/configuration.md.
market: example
synthetic: true
stock: Stocks
bond: Bonds
# The ladder, most conservative first.
funds:
  - Income
  - Target 2030
  - Target 2040
  - Target 2050
  - Target 2065
settings:
  scenarios:
    lagDays: 2
    switchCostBasisPoints: 10
