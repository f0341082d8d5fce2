[ "$1" = 3.0 ] && exit 1
cat
echo "total mass: {{gain[2]}}"
printf 'peak 99\nRESULTS\npeak 3\npeak -7\n' >out.txt
echo '{"modes": [{"hertz": 10}, {"hertz": 30}]}' >out.json
