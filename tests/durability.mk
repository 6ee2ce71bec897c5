# The long runs, of which `make test` has short ones. SEED=N gives other units and moments.
.PHONY: power-cuts kills endurance

power-cuts: export CUTS ?= 50
power-cuts: LONG_RUN = test_board_power_cuts.py
kills: export KILLS ?= 500
kills: LONG_RUN = test_kills.py
endurance: export UNITS ?= 100000
endurance: LONG_RUN = test_endurance.py

power-cuts kills endurance: all
	PANELQC=$(abspath $(BUILD)/panelqc) $(PYTHON) -m pytest -q -s -p no:cacheprovider \
		tests/system/$(LONG_RUN)
