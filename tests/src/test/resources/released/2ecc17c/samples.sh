permsat generate fullerene --size 20 | permsat sample - -n 3 --seed 7
permsat sample huge.txt -n 3
