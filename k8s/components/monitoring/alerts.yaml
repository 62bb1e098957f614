# docs/operations.md says what to do about each. All below `spec:` is a plain rules file too.
apiVersion: monitoring.coreos.com/v1
kind: PrometheusRule
metadata:
  name: ponte
spec:
  groups:
    - name: ponte
      rules:
        - alert: PonteStageDown
          expr: >-
            label_replace(absent(ponte_worker_ready{stage="segment"} == 1), "stage", "segment", "", "") or
            label_replace(absent(ponte_worker_ready{stage="parse"} == 1), "stage", "parse", "", "") or
            label_replace(absent(ponte_worker_ready{stage="lookup"} == 1), "stage", "lookup", "", "") or
            label_replace(absent(ponte_worker_ready{stage="generate"} == 1), "stage", "generate", "", "") or
            label_replace(absent(ponte_worker_ready{stage="assemble"} == 1), "stage", "assemble", "", "")
          for: 5m
          labels: {severity: critical}
          annotations:
            summary: "No {{ $labels.stage }} worker is ready."
        - alert: PonteStageStalled
          expr: >-
            sum by (stage) (ponte_consumer_lag_records) > 0 and
            sum by (stage) (rate(ponte_processing_seconds_count[5m])) == 0
          for: 5m
          labels: {severity: critical}
          annotations:
            summary: "Records wait for {{ $labels.stage }}, which handles none."
        - alert: PonteStageBehind
          expr: >-
            sum by (stage) (ponte_consumer_lag_records) /
            (sum by (stage) (rate(ponte_processing_seconds_count[5m])) > 0) > 600
          for: 15m
          labels: {severity: warning}
          annotations:
            summary: "The backlog of {{ $labels.stage }} is over ten minutes of work."
        - alert: PonteDocumentsLate
          expr: >-
            histogram_quantile(0.95, sum by (le) (rate(ponte_end_to_end_seconds_bucket[5m]))) > 60
          for: 10m
          labels: {severity: warning}
          annotations:
            summary: "One document in twenty takes over a minute."
        - alert: PonteDocumentStuck
          expr: >-
            max(ponte_oldest_pending_seconds) > 1800
          for: 5m
          labels: {severity: warning}
          annotations:
            summary: "A document has waited for its chunks for over half an hour."
        - alert: PonteStageFailsDocuments
          expr: >-
            sum by (stage, code)
            (increase(ponte_dead_letters_total{code=~"stage_error|stage_crashed|incomplete"}[15m])) > 0
          labels: {severity: warning}
          annotations:
            summary: "Documents fail in {{ $labels.stage }} with {{ $labels.code }}."
        - alert: PonteManyFailures
          expr: >-
            sum(rate(ponte_results_total{status="failed"}[15m])) /
            sum(rate(ponte_results_total[15m])) > 0.05
          for: 15m
          labels: {severity: warning}
          annotations:
            summary: "Over 5% of documents fail."
        - alert: PonteWorkerRestarting
          expr: >-
            changes(process_start_time_seconds{job="ponte"}[15m]) > 2
          labels: {severity: warning}
          annotations:
            summary: "{{ $labels.instance }} keeps restarting."
        - alert: PonteVersionsDiffer
          expr: >-
            count(count by (pack, memory) (ponte_worker_info{pack!=""})) > 1
          for: 30m
          labels: {severity: warning}
          annotations:
            summary: "Workers hold different language packs or memories."
        - alert: PonteGatewayErrors
          expr: >-
            sum(rate(ponte_http_requests_total{status=~"5.."}[5m])) /
            sum(rate(ponte_http_requests_total[5m])) > 0.05
          for: 10m
          labels: {severity: warning}
          annotations:
            summary: "Over 5% of HTTP requests end in a server error."
