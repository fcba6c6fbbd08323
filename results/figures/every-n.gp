# In this directory: gnuplot every-n.gp
set encoding utf8
set terminal pngcairo size 900,560 font 'sans,12'
set output 'every-n.png'
set title 'Bounds on g(n) for every n with k distinct prime factors'
set xlabel 'k'
set logscale x
set xrange [0.999999999:10000000.01]
set xtics ('1' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '1000' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000, '' 200000 1, '' 300000 1, '' 400000 1, '' 500000 1, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '10^{6}' 1e+06, '' 2e+06 1, '' 3e+06 1, '' 4e+06 1, '' 5e+06 1, '' 6e+06 1, '' 7e+06 1, '' 8e+06 1, '' 9e+06 1, '10^{7}' 1e+07)
set ylabel 'log_{10} of the bound'
set logscale y
set yrange [0.2:1000]
set ytics ('0.1' 0.1, '' 0.2 1, '' 0.3 1, '' 0.4 1, '' 0.5 1, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '1' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '1000' 1000)
set grid lt 1 lc '#e8e8e8'
set key bottom right Left reverse samplen 5 spacing 1.2
set rmargin 6
plot 'every-n.dat' index 0 using 1:2 with lines lw 2 dt (1,4) lc '#000000' title 'Kanold, 2^k', \
     'every-n.dat' index 1 using 1:2 with lines lw 2 dt (10,4,1,4) lc '#009e73' title 'Stevens, 2k^{2+2e ln k}', \
     'every-n.dat' index 2 using 1:2 with lines lw 2 dt (5,3) lc '#d55e00' title 'Costello-Watts, 2e^γ k^{5+5 ln ln k}', \
     'every-n.dat' index 3 using 1:2 with lines lw 3 lc '#003f7f' title 'upper bound on H(k), by the sieve', \
     'every-n.dat' index 4 using 1:2 with linespoints pt 9 ps 0.9 lc '#b8860b' title 'upper bound on H(k), by refutation', \
     'every-n.dat' index 5 using 1:2 with points pt 7 ps 0.6 lc '#000000' title 'H(k)'
