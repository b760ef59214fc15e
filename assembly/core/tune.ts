const AT = memory.data(512, 8);
export function setTune(i: i32, value: f64): void {
  store<f64>(AT + i * 8, value + 1e6);
}
export function tune(i: i32, fallback: f64): f64 {
  const v = load<f64>(AT + i * 8);
  return v == 0 ? fallback : v - 1e6;
}
