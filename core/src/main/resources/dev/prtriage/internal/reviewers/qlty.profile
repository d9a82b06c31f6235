version = 1
name = qlty
login = qltysh

severity = minor

quality-gate = qlty.sh

elsewhere = {n} blocking issue
