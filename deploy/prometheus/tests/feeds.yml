# The clock starts at Unix time 0, a Thursday, so a date of -86400 is yesterday.
rule_files: [../rules.yml]
evaluation_interval: 10m
tests:
  - name: Monday's prices do for a holiday on Tuesday, until noon on Thursday
    interval: 10m
    input_series:
      - {series: 'regimewatch_last_trading_day_timestamp_seconds{market="m"}', values: '-259200+0x432'}
    alert_rule_test:
      - {eval_time: 12h, alertname: RegimewatchPricesStale, exp_alerts: []}
      - eval_time: 13h
        alertname: RegimewatchPricesStale
        exp_alerts:
          - exp_labels: {category: system, severity: warning, market: m}
            exp_annotations:
              summary: 'm: the last day with both index prices began 3.5 days ago.'
              runbook: docs/runbook.md#regimewatchpricesstale

  - name: Tuesday's prices do until noon on Friday
    interval: 10m
    input_series:
      - {series: 'regimewatch_last_trading_day_timestamp_seconds{market="m"}', values: '-172800+0x576'}
    alert_rule_test:
      - {eval_time: 36h, alertname: RegimewatchPricesStale, exp_alerts: []}
      - eval_time: 37h
        alertname: RegimewatchPricesStale
        exp_alerts:
          - exp_labels: {category: system, severity: warning, market: m}
            exp_annotations:
              summary: 'm: the last day with both index prices began 3.5 days ago.'
              runbook: docs/runbook.md#regimewatchpricesstale

  - name: Wednesday's prices wake nobody on the weekend
    interval: 10m
    input_series:
      - {series: 'regimewatch_last_trading_day_timestamp_seconds{market="m"}', values: '-86400+0x720'}
    alert_rule_test:
      - {eval_time: 4d12h, alertname: RegimewatchPricesStale, exp_alerts: []}
      - eval_time: 4d13h
        alertname: RegimewatchPricesStale
        exp_alerts:
          - exp_labels: {category: system, severity: warning, market: m}
            exp_annotations:
              summary: 'm: the last day with both index prices began 5.5 days ago.'
              runbook: docs/runbook.md#regimewatchpricesstale

  - name: Thursday's prices do for a holiday on Friday, until noon on Tuesday
    interval: 10m
    input_series:
      - {series: 'regimewatch_last_trading_day_timestamp_seconds{market="m"}', values: '0+0x864'}
    alert_rule_test:
      - {eval_time: 5d12h, alertname: RegimewatchPricesStale, exp_alerts: []}
      - eval_time: 5d13h
        alertname: RegimewatchPricesStale
        exp_alerts:
          - exp_labels: {category: system, severity: warning, market: m}
            exp_annotations:
              summary: 'm: the last day with both index prices began 5.5 days ago.'
              runbook: docs/runbook.md#regimewatchpricesstale

  - name: Friday's prices do for a holiday on Monday, until noon on Wednesday
    interval: 10m
    input_series:
      - {series: 'regimewatch_last_trading_day_timestamp_seconds{market="m"}', values: '86400+0x1008'}
    alert_rule_test:
      - {eval_time: 6d12h, alertname: RegimewatchPricesStale, exp_alerts: []}
      - eval_time: 6d13h
        alertname: RegimewatchPricesStale
        exp_alerts:
          - exp_labels: {category: system, severity: warning, market: m}
            exp_annotations:
              summary: 'm: the last day with both index prices began 5.5 days ago.'
              runbook: docs/runbook.md#regimewatchpricesstale

  - name: a backfill is neither stale nor lopsided
    interval: 10m
    input_series:
      - {series: 'regimewatch_last_trading_day_timestamp_seconds{market="m"}', values: '-630720000 -315360000 -86400+0x4'}
      - {series: 'regimewatch_last_price_timestamp_seconds{market="m",role="stock"}', values: '-86400+0x6'}
      - {series: 'regimewatch_last_price_timestamp_seconds{market="m",role="bond"}', values: '-630720000 -315360000 -86400+0x4'}
    alert_rule_test:
      - {eval_time: 10m, alertname: RegimewatchPricesStale, exp_alerts: []}
      - {eval_time: 10m, alertname: RegimewatchIndexAhead, exp_alerts: []}
      - {eval_time: 40m, alertname: RegimewatchPricesStale, exp_alerts: []}
      - {eval_time: 40m, alertname: RegimewatchIndexAhead, exp_alerts: []}

  - name: a synthetic market follows no calendar
    interval: 10m
    input_series:
      - {series: 'regimewatch_market_synthetic{market="m"}', values: '1+0x6'}
      - {series: 'regimewatch_last_trading_day_timestamp_seconds{market="m"}', values: '-31536000+0x6'}
      - {series: 'regimewatch_last_price_timestamp_seconds{market="m",role="stock"}', values: '0+0x6'}
      - {series: 'regimewatch_last_price_timestamp_seconds{market="m",role="bond"}', values: '-31536000+0x6'}
    alert_rule_test:
      - {eval_time: 1h, alertname: RegimewatchPricesStale, exp_alerts: []}
      - {eval_time: 1h, alertname: RegimewatchIndexAhead, exp_alerts: []}

  - name: the indices may be 4 days apart, but not 5, either way
    interval: 10m
    input_series:
      - {series: 'regimewatch_last_price_timestamp_seconds{market="m",role="stock"}', values: '0+0x9 -518400+0x4'}
      - {series: 'regimewatch_last_price_timestamp_seconds{market="m",role="bond"}', values: '-345600+0x4 -432000+0x4 0+0x4'}
    alert_rule_test:
      - {eval_time: 40m, alertname: RegimewatchIndexAhead, exp_alerts: []}
      - eval_time: 90m
        alertname: RegimewatchIndexAhead
        exp_alerts:
          - exp_labels: {category: system, severity: warning, market: m, behind: bond}
            exp_annotations:
              summary: 'm: the bond index is 5 days behind the other.'
              runbook: docs/runbook.md#regimewatchindexahead
      - eval_time: 140m
        alertname: RegimewatchIndexAhead
        exp_alerts:
          - exp_labels: {category: system, severity: warning, market: m, behind: stock}
            exp_annotations:
              summary: 'm: the stock index is 6 days behind the other.'
              runbook: docs/runbook.md#regimewatchindexahead
