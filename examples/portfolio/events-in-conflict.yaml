# Synthetic. A crash follows 60% of rate shocks, which makes it likelier than the 2% that is stated for it.
title: Synthetic stress events whose probabilities conflict
unit: EUR
events:
  - {name: Rate shock, probability: 0.05, loss: 14000000}
  - {name: Stock crash, probability: 0.02, loss: 42000000, parents: [Rate shock]}
  - {name: Property slump, probability: 0.03, loss: 7000000, parents: [Rate shock]}
conditionals:
  - {event: Stock crash, given: [Rate shock], probability: 0.6}
  - {event: Property slump, given: [Rate shock], probability: 0.3}
