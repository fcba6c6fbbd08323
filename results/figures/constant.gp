# In this directory: gnuplot constant.gp
set encoding utf8
set terminal pngcairo size 900,560 font 'sans,12'
set output 'constant.png'
set title 'The bounds against the published constant'
set xlabel 'k'
set ylabel 'b(k) / (k^2 ln k)'
set grid lt 1 lc '#e8e8e8'
set key top left Left reverse samplen 5 spacing 1.2
set rmargin 6
set logscale x
set format x '10^{%L}'
set yrange [0:*]
set key bottom right
plot 'constant.dat' index 0 using 1:2 with lines lw 3 dt (5,3) lc '#d55e00' title 'b(k), Costello-Watts', \
     'constant.dat' index 1 using 1:2 with lines lw 3 lc '#003f7f' title 'b(k), Buchstab', \
     'constant.dat' index 2 using 1:2 with linespoints pt 9 ps 0.9 lc '#b8860b' title 'b(k), by refutation', \
     'constant.dat' index 3 using 1:2 with lines lw 2 dt (1,4) lc '#000000' title '0.27749612254, published for 50 ≤ k ≤ 10000'
