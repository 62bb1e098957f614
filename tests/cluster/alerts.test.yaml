# For `promtool test rules`. Each alert is first quiet, then fires.
rule_files: [rules.yaml]
tests:
  - name: PonteStageDown
    interval: 1m
    input_series:
      - {series: 'ponte_worker_ready{stage="segment"}', values: 1x30}
      - {series: 'ponte_worker_ready{stage="parse"}', values: 1x30}
      - {series: 'ponte_worker_ready{stage="lookup"}', values: 1x10 0x20}
      - {series: 'ponte_worker_ready{stage="generate"}', values: 1x30}
      - {series: 'ponte_worker_ready{stage="assemble"}', values: 1x30}
    alert_rule_test:
      - {alertname: PonteStageDown, eval_time: 14m}
      - alertname: PonteStageDown
        eval_time: 17m
        exp_alerts:
          - exp_labels: {severity: critical, stage: lookup}
            exp_annotations:
              summary: No lookup worker is ready.
  - name: PonteStageStalled
    interval: 1m
    input_series:
      - {series: 'ponte_consumer_lag_records{stage="parse"}', values: 50x30}
      - {series: 'ponte_processing_seconds_count{stage="parse"}', values: 0+60x10 600x20}
      - {series: 'ponte_consumer_lag_records{stage="lookup"}', values: 0x30}
      - {series: 'ponte_processing_seconds_count{stage="lookup"}', values: 7x30}
    alert_rule_test:
      - {alertname: PonteStageStalled, eval_time: 12m}
      - alertname: PonteStageStalled
        eval_time: 22m
        exp_alerts:
          - exp_labels: {severity: critical, stage: parse}
            exp_annotations:
              summary: Records wait for parse, which handles none.
  - name: PonteStageBehind
    interval: 1m
    input_series:
      - {series: 'ponte_consumer_lag_records{stage="parse"}', values: 500x20 700x20}
      - {series: 'ponte_processing_seconds_count{stage="parse"}', values: 0+60x41}
    alert_rule_test:
      - {alertname: PonteStageBehind, eval_time: 30m}
      - alertname: PonteStageBehind
        eval_time: 38m
        exp_alerts:
          - exp_labels: {severity: warning, stage: parse}
            exp_annotations:
              summary: The backlog of parse is over ten minutes of work.
  - name: PonteDocumentsLate
    interval: 1m
    input_series:
      - {series: 'ponte_end_to_end_seconds_bucket{le="60.0"}', values: 0+100x15 1580+80x20}
      - {series: 'ponte_end_to_end_seconds_bucket{le="300.0"}', values: 0+100x36}
      - {series: 'ponte_end_to_end_seconds_bucket{le="+Inf"}', values: 0+100x36}
    alert_rule_test:
      - {alertname: PonteDocumentsLate, eval_time: 15m}
      - alertname: PonteDocumentsLate
        eval_time: 32m
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations:
              summary: One document in twenty takes over a minute.
  - name: PonteDocumentStuck
    interval: 1m
    input_series:
      - {series: 'ponte_oldest_pending_seconds', values: 0+60x40}
    alert_rule_test:
      - {alertname: PonteDocumentStuck, eval_time: 30m}
      - alertname: PonteDocumentStuck
        eval_time: 37m
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations:
              summary: A document has waited for its chunks for over half an hour.
  - name: PonteStageFailsDocuments
    interval: 1m
    input_series:
      - {series: 'ponte_dead_letters_total{stage="parse",code="stage_crashed"}', values: 0x10 1x10}
      - {series: 'ponte_dead_letters_total{stage="segment",code="bad_json"}', values: 0+1x21}
    alert_rule_test:
      - {alertname: PonteStageFailsDocuments, eval_time: 9m}
      - alertname: PonteStageFailsDocuments
        eval_time: 12m
        exp_alerts:
          - exp_labels: {severity: warning, stage: parse, code: stage_crashed}
            exp_annotations:
              summary: Documents fail in parse with stage_crashed.
  - name: PonteManyFailures
    interval: 1m
    input_series:
      - {series: 'ponte_results_total{status="translated"}', values: 0+100x61}
      - {series: 'ponte_results_total{status="failed"}', values: 0+1x20 40+20x40}
    alert_rule_test:
      - {alertname: PonteManyFailures, eval_time: 20m}
      - alertname: PonteManyFailures
        eval_time: 50m
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations:
              summary: Over 5% of documents fail.
  - name: PonteWorkerRestarting
    interval: 1m
    input_series:
      - {series: 'process_start_time_seconds{job="ponte",instance="a"}', values: 1 1 2 2 2 3 3 4 4}
    alert_rule_test:
      - {alertname: PonteWorkerRestarting, eval_time: 4m}
      - alertname: PonteWorkerRestarting
        eval_time: 8m
        exp_alerts:
          - exp_labels: {severity: warning, job: ponte, instance: a}
            exp_annotations:
              summary: a keeps restarting.
  - name: PonteVersionsDiffer
    interval: 1m
    input_series:
      - {series: 'ponte_worker_info{stage="parse",pack="a"}', values: 1x40}
      - {series: 'ponte_worker_info{stage="lookup",pack="b"}', values: 1x40}
    alert_rule_test:
      - {alertname: PonteVersionsDiffer, eval_time: 20m}
      - alertname: PonteVersionsDiffer
        eval_time: 31m
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations:
              summary: Workers hold different language packs or memories.
  - name: PonteGatewayErrors
    interval: 1m
    input_series:
      - {series: 'ponte_http_requests_total{status="200"}', values: 0+100x41}
      - {series: 'ponte_http_requests_total{status="429"}', values: 0+50x41}
      - {series: 'ponte_http_requests_total{status="500"}', values: 0x15 20+20x25}
    alert_rule_test:
      - {alertname: PonteGatewayErrors, eval_time: 15m}
      - alertname: PonteGatewayErrors
        eval_time: 35m
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations:
              summary: Over 5% of HTTP requests end in a server error.
