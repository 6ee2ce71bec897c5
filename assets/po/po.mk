# The translations. `make po` brings the catalogue up to date with the marked texts.
.PHONY: po

$(BUILD)/po/%.mo: assets/po/%.po
	@mkdir -p $(@D)
	msgfmt --check-format --endianness=little --no-hash -o $@ $<

$(BUILD)/po/data.c: assets/po/extract.py $(filter %.yaml,$(SHIPPED))
	@mkdir -p $(@D)
	$^ >$@

MARKED := $(SOURCES) $(wildcard src/*/*.h src/*/*/*.h) $(BUILD)/po/data.c
# The errors and warnings of these files reach an operator during a unit, so they count as marked with KEPT.
OPERATOR_FAULTS := $(filter-out %/spec.c %/flicker.c %/camera/source/source.c, \
	$(filter $(addprefix src/, measure/% camera/source/% camera/frame.c store/database.c \
		base/child.c base/decimal.c base/photo% session/instruments.c session/surveyor.c \
		display/kms/scanout.c display/kms/connector.c display/fb/pages.c \
		station/entry.c station/flow.c station/marking.c station/measuring.c \
		station/modes/mark_text.c station/steps/%),$(SOURCES)))

# translate_kept knows its formats by their context. One with no word would match anything.
$(BUILD)/po/kept.pot: $(MARKED)
	@mkdir -p $(@D)
	xgettext --from-code=UTF-8 --no-location --keyword= --keyword=error_input:2 \
		--keyword=error_station:2 --keyword=error_set:3 --keyword=error_prefix:2 \
		--keyword=error_within:2 --keyword=WARN:2 --keyword=reply_failed -o $@.all $(OPERATOR_FAULTS)
	xgettext --from-code=UTF-8 --no-location --keyword= --keyword=KEPT -j -o $@.all $^
	msggrep --msgid -E -e '[a-z]{3}' $@.all | sed '1,/^$$/!s/^msgid /msgctxt "kept"\n&/' >$@

$(BUILD)/po/panelqc.pot: $(MARKED) $(BUILD)/po/kept.pot
	@mkdir -p $(@D)
	xgettext --from-code=UTF-8 --no-location --keyword=N_ --keyword=translate \
		--keyword=voice_word:2 --keyword=voice_say:2 -o $@ $^

po: $(BUILD)/po/panelqc.pot
	msgmerge --quiet --no-fuzzy-matching --update --backup=none assets/po/zh_CN.po $<
