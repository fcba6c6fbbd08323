\\ Costello and Watts's Algorithm 2 in PARI/GP, with phi_low as in Theorem 4.4, at depth 6.
p = primes(10000);
P = vector(15, k, vecprod(p[1..k]));
totient = apply(eulerphi, P);

\\ phi_min(r, k) at index r + 1, for r < P_k, from the widest span of each number of survivors.
table(k) =
{
  my(t = select(a -> gcd(a, P[k]) == 1, [1..2 * P[k]]), n = totient[k], v = vector(P[k]));
  for(x = 1, n - 1, v[vecmax(t[x + 1..x + n] - t[1..n]) + 1] = x);
  for(r = 2, P[k], v[r] = max(v[r], v[r - 1]));
  v;
}
exact = vector(6, k, table(k));

philow(m, k) =
{
  my(r = m, whole = 0, n, low, len);
  if(k <= #P, r = m % P[k]; whole = m \ P[k] * totient[k]);
  if(k <= 6, return(whole + exact[k][r + 1]));
  if(r < 2 * p[k - 1], return(whole));
  n = r \ 2;
  low = whole + n - sum(i = 2, k, (n + p[i] - 1) \ p[i]);
  for(i = 2, k - 1, for(j = i + 1, k,
    len = r \ (p[i] * p[j]);
    if(len < if(i > 2, 2 * p[i - 2], 2), break);
    low += philow(len, i - 1)));
  max(low, 0);
}

least(kmax) = my(m = 1); for(k = 1, kmax, while(philow(m, k) < 1, m++)); m;
