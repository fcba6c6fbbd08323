# In this directory: gnuplot constant.gp
set encoding utf8
set terminal pngcairo size 900,560 font 'sans,12'
set output 'constant.png'
set title 'The bounds against the published constant'
set xlabel 'k'
set logscale x
set xrange [9.99999999:10000000.01]
set xtics ('10' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '1000' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000, '' 200000 1, '' 300000 1, '' 400000 1, '' 500000 1, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '10^{6}' 1e+06, '' 2e+06 1, '' 3e+06 1, '' 4e+06 1, '' 5e+06 1, '' 6e+06 1, '' 7e+06 1, '' 8e+06 1, '' 9e+06 1, '10^{7}' 1e+07)
set ylabel 'b(k) / (k^2 ln k)'
set yrange [0:0.3]
set ytics ('0' 0, '0.05' 0.05, '0.1' 0.1, '0.15' 0.15, '0.2' 0.2, '0.25' 0.25, '0.3' 0.3)
set grid lt 1 lc '#e8e8e8'
set key bottom right maxrows 2 Left reverse samplen 5 spacing 1.2
set rmargin 6
set bmargin 7
set label '“b(k), Costello-Watts” first exceeds the published constant at k = 5492: its tables are too shallow.' at screen 0.5, character 3 center
set label 'The paper names tables to depth 6, but its method reaches that constant only with --depth 8.' at screen 0.5, character 2 center
set label 'So the published bound is true, and a curve above it is a weaker bound that is true as well.' at screen 0.5, character 1 center
plot 'constant.dat' index 0 using 1:2 with lines lw 3 dt (5,3) lc '#d55e00' title 'b(k), Costello-Watts', \
     'constant.dat' index 1 using 1:2 with lines lw 3 lc '#003f7f' title 'b(k), Buchstab', \
     'constant.dat' index 2 using 1:2 with linespoints pt 9 ps 0.9 lc '#b8860b' title 'b(k), by refutation', \
     'constant.dat' index 3 using 1:2 with lines lw 2 dt (1,4) lc '#000000' title '0.27749612254, published'
