global:
  scrape_interval: 15s
rule_files: [/prometheus/rules.yaml]
scrape_configs:
  - job_name: ponte
    # A service's name has an address for each of its replicas.
    dns_sd_configs:
      - {names: [segment, parse, lookup, generate, assemble], type: A, port: 9400}
      - {names: [gateway], type: A, port: 5000}
