openapi: 3.1.0
info:
  title: Regimewatch console
  version: "1"
  description: >-
    Read-only. Answers are the events of the topics, so their schemas are the topics' own. New fields may be added.
  license: { name: Apache-2.0, identifier: Apache-2.0 }
security: [{}, { bearer: [] }, { basic: [] }]
paths:
  /api/markets:
    get:
      operationId: listMarkets
      summary: Every market's status, by name.
      responses:
        "200":
          description: The statuses.
          content:
            application/json:
              schema: { type: array, items: { $ref: "schemas/market-status.schema.json" } }
        default: { $ref: "#/components/responses/Refusal" }
  /api/markets/{market}:
    get:
      operationId: getStatus
      summary: One market's status.
      parameters: [{ $ref: "#/components/parameters/market" }]
      responses:
        "200":
          description: The status.
          content:
            application/json:
              schema: { $ref: "schemas/market-status.schema.json" }
        default: { $ref: "#/components/responses/Refusal" }
  /api/markets/{market}/days:
    get:
      operationId: listDays
      summary: The trading days, oldest first, each in its latest revision.
      parameters:
        - $ref: "#/components/parameters/market"
        - $ref: "#/components/parameters/from"
        - $ref: "#/components/parameters/to"
      responses:
        "200":
          description: The days.
          content:
            application/json:
              schema: { type: array, items: { $ref: "schemas/market-days.schema.json" } }
        default: { $ref: "#/components/responses/Refusal" }
  /api/markets/{market}/timeline:
    get:
      operationId: getTimeline
      summary: The trading days as flat rows, for charting tools.
      parameters:
        - $ref: "#/components/parameters/market"
        - $ref: "#/components/parameters/from"
        - $ref: "#/components/parameters/to"
      responses:
        "200":
          description: The rows, oldest first.
          content:
            application/json:
              schema:
                type: array
                items:
                  type: object
                  required: [date, time, regime, warmUp, stock, bond, stockCrisisProbability, bondCrisisProbability, k]
                  properties:
                    date: { type: string, format: date }
                    time: { type: integer, description: "The date's midnight in UTC, as Unix milliseconds." }
                    regime: { type: integer, minimum: 1, maximum: 4 }
                    warmUp: { type: boolean }
                    stock: { type: number, description: "The stock index, from a start of 100." }
                    bond: { type: number, description: "The bond index, from a start of 100." }
                    stockCrisisProbability: { type: number }
                    bondCrisisProbability: { type: number }
                    k: { type: number }
                    kLow: { type: number, description: "With kHigh, the 90% interval from the matrices, while a break is open." }
                    kHigh: { type: number }
        default: { $ref: "#/components/responses/Refusal" }
  /api/markets/{market}/regime-changes:
    get:
      operationId: listRegimeChanges
      summary: The regime changes that the days show under the current definition, numbered from 1.
      parameters:
        - $ref: "#/components/parameters/market"
        - $ref: "#/components/parameters/from"
        - $ref: "#/components/parameters/to"
      responses:
        "200":
          description: The changes.
          content:
            application/json:
              schema: { type: array, items: { $ref: "schemas/regime-changes.schema.json" } }
        default: { $ref: "#/components/responses/Refusal" }
  /api/markets/{market}/stress-changes:
    get:
      operationId: listStressChanges
      summary: The changes of k's band that the days show under the current definition, numbered from 1.
      parameters:
        - $ref: "#/components/parameters/market"
        - $ref: "#/components/parameters/from"
        - $ref: "#/components/parameters/to"
      responses:
        "200":
          description: The changes.
          content:
            application/json:
              schema: { type: array, items: { $ref: "schemas/stress-changes.schema.json" } }
        default: { $ref: "#/components/responses/Refusal" }
  /api/markets/{market}/signal-changes:
    get:
      operationId: listSignalChanges
      summary: The changes of both indices' signals that the days show under the current definition, numbered from 1.
      parameters:
        - $ref: "#/components/parameters/market"
        - $ref: "#/components/parameters/from"
        - $ref: "#/components/parameters/to"
      responses:
        "200":
          description: The changes.
          content:
            application/json:
              schema: { type: array, items: { $ref: "schemas/signal-changes.schema.json" } }
        default: { $ref: "#/components/responses/Refusal" }
  /api/markets/{market}/scenario-results:
    get:
      operationId: listScenarioResults
      summary: Each fund's latest scenarios.
      parameters: [{ $ref: "#/components/parameters/market" }]
      responses:
        "200":
          description: The results, in the order of the funds.
          content:
            application/json:
              schema: { type: array, items: { $ref: "schemas/scenario-results.schema.json" } }
        default: { $ref: "#/components/responses/Refusal" }
  /api/markets/{market}/recommendations:
    get:
      operationId: listRecommendations
      summary: Each fund's current recommendation.
      parameters: [{ $ref: "#/components/parameters/market" }]
      responses:
        "200":
          description: >-
            The recommendations, in the order of the funds, and never a what-if's. Each also has `"outOfDate": true`
            while a newer request of the monitor waits or has failed.
          content:
            application/json:
              schema: { type: array, items: { $ref: "schemas/recommendations.schema.json" } }
        default: { $ref: "#/components/responses/Refusal" }
  /api/markets/{market}/advice-log:
    get:
      operationId: getAdviceLog
      summary: Every change of advice, oldest first, with its cause, settings and evidence, and what the funds did afterwards.
      parameters:
        - $ref: "#/components/parameters/market"
        - $ref: "#/components/parameters/from"
        - $ref: "#/components/parameters/to"
        - { name: format, in: query, schema: { type: string, enum: [json, csv], default: json } }
      responses:
        "200":
          description: The rows of the advice command. Percentages are shares, and a missing figure is null.
          content:
            application/json:
              schema:
                type: array
                items:
                  type: object
                  required: [market, date, fund, action, holdFund, strategy, causes, until, fundReturn]
            text/csv:
              schema: { type: string }
  /api/markets/{market}/backtest:
    get:
      operationId: getBacktest
      summary: The strategies walked through history, and the detector's record.
      parameters: [{ $ref: "#/components/parameters/market" }]
      responses:
        "200":
          description: The tables of the backtest command. Percentages are shares, and a missing figure is null.
          content:
            application/json:
              schema:
                type: object
                required: [detector]
                properties:
                  backtest:
                    type: array
                    items:
                      type: object
                      required: [fund, strategy, crisisFund, from, days, annualReturn, annualReturnError, volatility,
                        sharpe, maxDrawdown, switches, mixFundShare, mixAnnualReturn, mixVolatility, mixSharpe,
                        mixMaxDrawdown, leadOverMix, leadOverMixError]
                      properties:
                        fund: { type: string }
                        strategy: { enum: [A, B, C] }
                        crisisFund: { type: string }
                        from: { type: string, format: date }
                      additionalProperties: { type: [number, "null"] }
                  detector:
                    type: array
                    items:
                      type: object
                      required: [index, switchesPerYear, alarms, falseAlarms, falseAlarmShare, crises, missed, meanDelay,
                        meanDelayError]
                      properties:
                        index: { enum: [stock, bond] }
                      additionalProperties: { type: [number, "null"] }
                  triggers:
                    type: array
                    items:
                      type: object
                      properties:
                        fund: { type: string }
                        trigger: { type: string }
                        verdict: { type: [string, "null"] }
                  fall-chance:
                    type: array
                    items: { type: object, additionalProperties: { type: [number, "null"] } }
                  var-breaches:
                    type: array
                    items:
                      type: object
                      properties:
                        index: { type: string }
                        passes: { type: boolean }
        default: { $ref: "#/components/responses/Refusal" }
  /api/markets/{market}/what-if:
    get:
      operationId: runWhatIf
      summary: Today's scenarios under other settings. Nothing is published.
      description: A parameter that is left out is as today. One what-if runs at a time, and at most four wait.
      parameters:
        - $ref: "#/components/parameters/market"
        - { name: k, in: query, schema: { type: number, minimum: 1, maximum: 100 } }
        - { name: days, in: query, schema: { type: integer, minimum: 1, maximum: 2520 } }
        - { name: lagDays, in: query, schema: { type: integer, minimum: 0, maximum: 5 } }
        - { name: switchCostBasisPoints, in: query, schema: { type: number, minimum: 0, maximum: 1000 } }
        - { name: objective, in: query, schema: { enum: [mean-cvar, sharpe, mean, cvar] } }
        - { name: trigger, in: query, schema: { enum: [confirmed, regime] } }
        - { name: depth, in: query, schema: { type: number, minimum: 0.01, maximum: 1 } }
      responses:
        "200":
          description: A result for each fund, and a recommendation for each that is not left out.
          content:
            application/json:
              schema:
                type: object
                required: [results, recommendations]
                properties:
                  results: { type: array, items: { $ref: "schemas/scenario-results.schema.json" } }
                  recommendations: { type: array, items: { $ref: "schemas/recommendations.schema.json" } }
        default: { $ref: "#/components/responses/Refusal" }
components:
  securitySchemes:
    bearer: { type: http, scheme: bearer }
    basic: { type: http, scheme: basic, description: "The token as the password, with any user name." }
  parameters:
    market: { name: market, in: path, required: true, schema: { type: string } }
    from: { name: from, in: query, description: The first date to include., schema: { type: string, format: date } }
    to: { name: to, in: query, description: The last date to include., schema: { type: string, format: date } }
  responses:
    Refusal:
      description: >-
        400 a wrong parameter; 401 no valid token; 403 a host name other than loopback where there is no token; 404 an
        unknown market; 409 a market that is still warming up; 429 too many what-ifs; 503 Kafka out of reach.
      content:
        application/json:
          schema: { type: object, required: [error], properties: { error: { type: string } } }
