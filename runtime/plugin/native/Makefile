# Builds the instrument and the effect in all three formats. The script 'build' beside this file runs it.
SYSTEM ?= linux
WINDOW ?= 1
DPF ?= /usr/share/dpf
PROCESSOR := $(firstword $(subst -, ,$(shell $(CXX) -dumpmachine)))
WORK := ../target/native/$(SYSTEM)-$(PROCESSOR)-$(WINDOW)
OUT := $(WORK)/plugins/$(SYSTEM)-$(PROCESSOR)

FLAGS := -std=gnu++17 -O1 -fPIC -fvisibility=hidden -ffunction-sections -fdata-sections -DNDEBUG \
  -DROSIN_WINDOW=$(WINDOW) -Isrc -isystem $(WORK)/dpf/distrho -isystem $(WORK)/dpf/dgl
WARNINGS := -Wall -Wextra $(if $(STRICT),-Werror)
LINK := -shared -s -pthread -Wl,--gc-sections
COMMON := AudioChannel Link Macros Server Socket

ifeq ($(SYSTEM),windows)
COMMON += SystemWindows
LIBRARIES := -static -lws2_32 -lopengl32 -lgdi32 -lcomdlg32
VST3 = $(1).vst3/Contents/$(PROCESSOR)-win/$(1).vst3
LIBRARY := dll
else
COMMON += SystemLinux
LINK += -Wl,--no-undefined
LIBRARIES := -ldl $(if $(filter 1,$(WINDOW)),-lGL -lX11)
VST3 = $(1).vst3/Contents/$(PROCESSOR)-linux/$(1).so
LIBRARY := so
endif

OWN := RosinPlugin
MAINS := DistrhoPluginMain
ifeq ($(WINDOW),1)
FLAGS += -DHAVE_DGL -DDGL_OPENGL -DHAVE_OPENGL -DDGL_FILE_BROWSER_DISABLED -DDGL_NO_SHARED_RESOURCES \
  $(if $(filter linux,$(SYSTEM)),-DHAVE_X11) -isystem $(WORK)/dpf/dgl/src -isystem $(WORK)/dpf/dgl/src/pugl-upstream/include \
  -DROSIN_FONT='"$(DPF)/dgl/src/resources/DejaVuSans.ttf"'
COMMON += Font
OWN += RosinWindow
MAINS += DistrhoUIMain
GRAPHICS := Application ApplicationPrivateData Color Geometry ImageBase ImageBaseWidgets EventHandlers NanoVG OpenGL pugl \
  SubWidget SubWidgetPrivateData TopLevelWidget TopLevelWidgetPrivateData Widget WidgetPrivateData Window WindowPrivateData
endif

SHARED := $(COMMON:%=$(WORK)/%.o) $(GRAPHICS:%=$(WORK)/dgl/%.o)
PATCHED := $(WORK)/dpf/patched
HEADERS := $(wildcard src/*.h src/*.hpp)

.DELETE_ON_ERROR:
.SECONDARY:
.PHONY: all install
all:

install: all
	mkdir -p "$(TO)"
	cp -R $(WORK)/plugins/. "$(TO)"
	cd $(DPF) && tail -n +1 LICENSE LICENSING.md dgl/src/pugl-upstream/COPYING dgl/src/nanovg/LICENSE.txt \
	  dgl/src/resources/LICENSE* >"$(TO)/licences.txt"

$(PATCHED): dpf.patch Makefile
	rm -rf $(WORK)/dpf
	mkdir -p $(WORK)/dpf $(WORK)/dgl
	cp -R $(DPF)/distrho $(DPF)/dgl $(WORK)/dpf
	patch -s -p1 -d $(WORK)/dpf <dpf.patch
	touch $@

$(WORK)/%.o: src/%.cpp $(HEADERS) $(PATCHED)
	$(CXX) $(FLAGS) $(WARNINGS) -c $< -o $@

$(WORK)/dgl/%.o: $(PATCHED)
	$(CXX) $(FLAGS) -w -c $(WORK)/dpf/dgl/src/$*.cpp -o $@

# DPF describes an LV2 plug-in by loading it, so the description is always written on Linux.
$(WORK)/describe: $(PATCHED)
	$(CXX) -x c -w $(DPF)/utils/lv2-ttl-generator/lv2_ttl_generator.c -o $@ -ldl

# Its arguments: the product, whether that is the effect, the format, and the binary.
define binary
all: $(OUT)/$(4)

$(WORK)/$(1)/$(3)/%.o: src/DistrhoPluginInfo.h $(PATCHED)
	mkdir -p $$(@D)
	$(CXX) $$(FLAGS) -w -DROSIN_EFFECT=$(2) -DDISTRHO_PLUGIN_TARGET_$(3) -c $(WORK)/dpf/distrho/$$*.cpp -o $$@

$(OUT)/$(4): $(MAINS:%=$(WORK)/$(1)/$(3)/%.o) $(OWN:%=$(WORK)/$(1)/own/%.o) $(SHARED)
	mkdir -p $$(@D)
	$(CXX) $(LINK) $$^ -o $$@ $(LIBRARIES)
endef

define product
$(WORK)/$(1)/own/%.o: src/%.cpp $(HEADERS) $(PATCHED)
	mkdir -p $$(@D)
	$(CXX) $$(FLAGS) $(WARNINGS) -DROSIN_EFFECT=$(2) -c $$< -o $$@

$(call binary,$(1),$(2),CLAP,$(1).clap)
$(call binary,$(1),$(2),VST3,$(call VST3,$(1)))
$(call binary,$(1),$(2),LV2,$(1).lv2/$(1).$(LIBRARY))

all: $(OUT)/$(1).lv2/manifest.ttl
ifeq ($(SYSTEM),windows)
$(OUT)/$(1).lv2/manifest.ttl: $(wildcard $(subst windows,linux,$(OUT))/$(1).lv2/*.ttl) | $(OUT)/$(1).lv2/$(1).dll
	for file in $$^; do sed 's/\.so>/.dll>/; s/X11UI/WindowsUI/' $$$$file >$$(@D)/$$$$(basename $$$$file); done
	test -f $$@
else
$(OUT)/$(1).lv2/manifest.ttl: $(OUT)/$(1).lv2/$(1).so $(WORK)/describe
	cd $$(@D) && ../../../describe ./$(1).so >/dev/null
endif
endef

$(eval $(call product,Rosin,0))
$(eval $(call product,RosinFX,1))
