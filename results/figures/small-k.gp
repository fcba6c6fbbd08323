# In this directory: gnuplot small-k.gp
set encoding utf8
set terminal pngcairo size 900,560 font 'sans,12'
set output 'small-k.png'
set title 'h(k) and its upper bounds, to k = 49'
set xlabel 'k'
set ylabel 'h(k) or its bound'
set grid lt 1 lc '#e8e8e8'
set key top left Left reverse samplen 5 spacing 1.2
set rmargin 6
set logscale y
set format y '10^{%L}'
set yrange [1:1e6]
set key bottom right
plot 'small-k.dat' index 0 using 1:2 with lines lw 2 dt (10,4,1,4) lc '#009e73' title 'Stevens, 2k^{2+2e ln k}', \
     'small-k.dat' index 1 using 1:2 with lines lw 2 dt (1,4) lc '#000000' title 'Kanold, 2^k', \
     'small-k.dat' index 2 using 1:2 with lines lw 3 dt (5,3) lc '#d55e00' title 'b(k), Costello-Watts', \
     'small-k.dat' index 3 using 1:2 with lines lw 3 lc '#003f7f' title 'b(k), Buchstab', \
     'small-k.dat' index 4 using 1:2 with points pt 7 ps 0.6 lc '#000000' title 'h(k)'
