# In this directory: gnuplot logarithms.gp
set encoding utf8
set terminal pngcairo size 900,560 font 'sans,12'
set output 'logarithms.png'
set title 'Logarithms of the upper bounds'
set xlabel 'k'
set ylabel 'log_{10} of the bound'
set grid lt 1 lc '#e8e8e8'
set key top left Left reverse samplen 5 spacing 1.2
set rmargin 6
set logscale y
set key bottom right
plot 'logarithms.dat' index 0 using 1:2 with lines lw 2 dt (10,4,1,4) lc '#009e73' title 'Stevens, 2k^{2+2e ln k}', \
     'logarithms.dat' index 1 using 1:2 with lines lw 2 dt (1,4) lc '#000000' title 'Kanold, 2^k', \
     'logarithms.dat' index 2 using 1:2 with lines lw 3 dt (5,3) lc '#d55e00' title 'b(k), Costello-Watts', \
     'logarithms.dat' index 3 using 1:2 with lines lw 3 lc '#003f7f' title 'b(k), Buchstab', \
     'logarithms.dat' index 4 using 1:2 with linespoints pt 9 ps 0.9 lc '#b8860b' title 'b(k), by refutation'
