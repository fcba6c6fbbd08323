# In this directory: gnuplot band.gp
set encoding utf8
set terminal pngcairo size 900,560 font 'sans,12'
set output 'band.png'
set title 'Where h(k) lies'
set xlabel 'k'
set ylabel 'h(k) or its bound'
set grid lt 1 lc '#e8e8e8'
set key top left Left reverse samplen 5 spacing 1.2
set rmargin 6
set logscale xy
set format y '10^{%L}'
plot 'band.dat' index 0 using 1:2:3 with filledcurves fs solid 1 noborder lc '#dddddd' title 'from lower to upper bound', \
     'band.dat' index 1 using 1:2 with lines lw 3 lc '#003f7f' title 'upper bound', \
     'band.dat' index 2 using 1:2 with linespoints pt 6 ps 0.8 lc '#884488' title 'lower bound, by a covering', \
     'band.dat' index 3 using 1:2 with points pt 7 ps 0.6 lc '#000000' title 'h(k)'
