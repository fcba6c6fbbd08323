# In this directory: gnuplot missing-gaps.gp
set encoding utf8
set terminal pngcairo size 900,560 font 'sans,12'
set output 'missing-gaps.png'
set title 'The even numbers below h(k) that are no gap'
set xlabel 'k'
set xrange [0:60]
set xtics ('0' 0, '10' 10, '20' 20, '30' 30, '40' 40, '50' 50, '60' 60)
set ylabel 'distance below h(k)'
set yrange [0:40]
set ytics ('0' 0, '5' 5, '10' 10, '15' 15, '20' 20, '25' 25, '30' 30, '35' 35, '40' 40)
set grid lt 1 lc '#e8e8e8'
set key top left Left reverse samplen 5 spacing 1.2
set rmargin 6
plot 'missing-gaps.dat' index 0 using 1:2 with linespoints pt 1 ps 0.6 lc '#d55e00' title 'h(k) - h(k-1)', \
     'missing-gaps.dat' index 1 using 1:2 with points pt 7 ps 0.7 lc '#000000' title 'h(k) less a missing gap'
