// biome-ignore-all lint/suspicious/noTemplateCurlyInString: nginx writes a variable so
// The access logs that are read without a flag. To add one, add a row. The first row that fits is taken.

export interface BuiltInLayout {
  /** As docs/text-logs.md lists it. */
  name: string;
  /** In the notation of nginx's `log_format`. `$_` is a value that is left out, and `$rest` the rest of the line. */
  format: string;
  /** The `EXTENSIONS` may follow it. */
  isExtensible?: true;
  /** The fields, in seconds, whose sum is `ms`. */
  phases?: string[];
}

const COMMON = '[$time_local] "$request" $status $body_bytes_sent';
const ELB =
  '$time_iso8601 $elb $remote_addr:$remote_port $target $request_processing_seconds $target_processing_seconds $response_processing_seconds $status $target_status $request_length $bytes_sent "$request" "$http_user_agent" $ssl_cipher $ssl_protocol';
const ELB_PHASES = ['request', 'target', 'response'].map((phase) => `${phase}_processing_seconds`);
const HAPROXY =
  '$remote_addr:$remote_port [$time_local] $frontend $backend/$server $ms_request/$ms_queue/$ms_connect/$ms_response/$duration_ms $status $bytes_sent $_ $_ $termination_state $_ $_';
const ENVOY = '[$time_iso8601] "$request" $status $response_flags';
const ENVOY_END =
  '$request_length $bytes_sent $duration_ms $ms_upstream "$http_x_forwarded_for" "$http_user_agent" "$request_id" "$host" "$upstream_host"';
const UWSGI =
  '[pid: $pid|app: $_|req: $_] $remote_addr ($remote_user) {$_ vars in $_ bytes} [$time] $request_method $request_uri => generated $bytes_sent bytes';
const UWSGI_END = '(HTTP/$http_version $status) $rest';
const UVICORN = '$remote_addr:$remote_port - "$request" $status';

// biome-ignore format: a table
export const BUILT_IN: BuiltInLayout[] = [
  { name: 'common, as in Apache, nginx, gunicorn, Flask and morgan', format: `$remote_addr - $remote_user ${COMMON}`, isExtensible: true },
  { name: 'common, after a virtual host', format: `$host $remote_addr - $remote_user ${COMMON}`, isExtensible: true },
  { name: 'common, with an identity', format: `$remote_addr $_ $remote_user ${COMMON}`, isExtensible: true },
  { name: 'common, behind a proxy', format: `"$remote_addr" ${COMMON}`, isExtensible: true },
  { name: 'common, behind a proxy', format: `"$remote_addr" $_ $remote_user ${COMMON}`, isExtensible: true },
  { name: 'Django', format: COMMON },
  { name: 'AWS Application Load Balancer', format: `$type ${ELB} $target_group "$trace_id" $rest`, phases: ELB_PHASES },
  { name: 'AWS Application Load Balancer', format: `$type ${ELB} $target_group "$trace_id"`, phases: ELB_PHASES },
  { name: 'AWS Classic Load Balancer', format: ELB, phases: ELB_PHASES },
  { name: 'AWS S3', format: '$_ $bucket [$time_local] $remote_addr $requester $request_id $operation $object "$request" $status $error_code $body_bytes_sent $object_size $duration_ms $ms_turnaround "$http_referer" "$http_user_agent" $rest' },
  { name: 'HAProxy', format: `${HAPROXY} "$request"` },
  { name: 'HAProxy', format: `${HAPROXY} {$captured} "$request"` },
  { name: 'HAProxy', format: `${HAPROXY} {$captured} {$captured_response} "$request"` },
  { name: 'Envoy', format: `${ENVOY} ${ENVOY_END}` },
  { name: 'Envoy in Istio', format: `${ENVOY} $response_details $termination_details "$transport_failure" ${ENVOY_END} $upstream_cluster $rest` },
  { name: 'morgan', format: '$request_method $request_uri $status $duration_ms ms - $bytes_sent' },
  { name: 'morgan', format: '$request_method $request_uri $status $bytes_sent - $duration_ms ms' },
  { name: 'morgan', format: '$remote_addr $remote_user $request_method $request_uri HTTP/$http_version $status $bytes_sent - $duration_ms ms' },
  { name: 'uvicorn', format: `INFO:     ${UVICORN} $rest` },
  { name: 'uvicorn', format: UVICORN },
  { name: 'uWSGI', format: `${UWSGI} in $duration_ms msecs ${UWSGI_END}` },
  { name: 'uWSGI', format: `${UWSGI} in $duration_us micros ${UWSGI_END}` },
];

/** What may follow the common format. Each is tried once, in this order. */
// biome-ignore format: a table
export const EXTENSIONS: BuiltInLayout[] = [
  { name: 'combined', format: ' "$http_referer" "$http_user_agent"' },
  { name: 'ingress-nginx', format: ' $request_length $request_time [$proxy_upstream_name] [$proxy_alternative_upstream_name] $upstream_addr $upstream_response_length $upstream_response_time $upstream_status $req_id' },
  { name: 'Traefik', format: ' $request_count "$router" "$server" ${duration_ms}ms' },
  { name: 'nginx’s X-Forwarded-For', format: ' "$forwarded_for"' },
  { name: 'nginx’s request time', format: ' $request_time' },
  { name: 'nginx’s request time', format: ' "$request_time"' },
];
