# In this directory: gnuplot bound.gp
set encoding utf8
set terminal pngcairo size 900,560 font 'sans,12'
set output 'bound.png'
set title 'The upper bound b(k) on h(k)'
set xlabel 'k'
set xrange [0:10000]
set xtics ('0' 0, '2000' 2000, '4000' 4000, '6000' 6000, '8000' 8000, '10000' 10000)
set ylabel 'b(k)'
set yrange [0:300000000]
set ytics ('0' 0, '5×10^{7}' 50000000, '10^{8}' 100000000, '1.5×10^{8}' 150000000, '2×10^{8}' 200000000, '2.5×10^{8}' 250000000, '3×10^{8}' 300000000)
set grid lt 1 lc '#e8e8e8'
set key top left Left reverse samplen 5 spacing 1.2
set rmargin 6
plot 'bound.dat' index 0 using 1:2 with lines lw 3 dt (5,3) lc '#d55e00' title 'b(k), Costello-Watts', \
     'bound.dat' index 1 using 1:2 with lines lw 3 lc '#003f7f' title 'b(k), Buchstab', \
     'bound.dat' index 2 using 1:2 with linespoints pt 9 ps 0.9 lc '#b8860b' title 'b(k), by refutation'
