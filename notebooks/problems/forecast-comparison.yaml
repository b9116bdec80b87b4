method: forecast-comparison
base: ../town/forecast.yaml
scenario: ../town/bridge.yaml
valueOfTime: 12
periodsPerYear: 750
