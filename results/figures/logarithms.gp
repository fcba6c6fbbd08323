# In this directory: gnuplot logarithms.gp
set encoding utf8
set terminal pngcairo size 900,560 font 'sans,12'
set output 'logarithms.png'
set title 'Logarithms of the upper bounds'
set xlabel 'k'
set xrange [0:10000]
set xtics ('0' 0, '2000' 2000, '4000' 4000, '6000' 6000, '8000' 8000, '10000' 10000)
set ylabel 'log_{10} of the bound'
set logscale y
set yrange [0.0999999999:10000.00001]
set ytics ('0.1' 0.1, '' 0.2 1, '' 0.3 1, '' 0.4 1, '' 0.5 1, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '1' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '1000' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000)
set grid lt 1 lc '#e8e8e8'
set key bottom right Left reverse samplen 5 spacing 1.2
set rmargin 6
plot 'logarithms.dat' index 0 using 1:2 with lines lw 2 dt (10,4,1,4) lc '#009e73' title 'Stevens, 2k^{2+2e ln k}', \
     'logarithms.dat' index 1 using 1:2 with lines lw 2 dt (1,4) lc '#000000' title 'Kanold, 2^k', \
     'logarithms.dat' index 2 using 1:2 with lines lw 3 dt (5,3) lc '#d55e00' title 'b(k), Costello-Watts', \
     'logarithms.dat' index 3 using 1:2 with lines lw 3 lc '#003f7f' title 'b(k), Buchstab', \
     'logarithms.dat' index 4 using 1:2 with linespoints pt 9 ps 0.9 lc '#b8860b' title 'b(k), by refutation'
