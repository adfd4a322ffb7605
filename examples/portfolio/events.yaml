# Synthetic: every loss and probability here is invented, for the portfolio of holdings.csv.
title: Synthetic stress events for the coming year
unit: EUR
events:
  - name: Rate shock
    probability: 0.05
    loss: 14000000
  - name: Bank failure
    probability: 0.02
    loss: 6000000
    parents: [Rate shock]
  - name: Stock crash
    probability: 0.04
    loss: 42000000
    parents: [Rate shock, Bank failure]
  - name: Flight to gold
    probability: 0.06
    loss: -2500000 # a gain
    parents: [Stock crash]
conditionals:
  - {event: Bank failure, given: [Rate shock], probability: 0.15}
  - {event: Stock crash, given: [Rate shock], probability: 0.25}
  - {event: Stock crash, given: [Bank failure], probability: 0.6}
  - {event: Flight to gold, given: [Stock crash], probability: 0.5}
