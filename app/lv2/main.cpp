#include "core/audio/lv2/Serve.h"
#include "core/base/system/ChildProgram.h"

#include <cstdlib>
#include <iostream>

int main() {
    const std::optional<smalti::MessageLink> link = smalti::becomeChildProgram();
    if (!link) {
        std::cerr << "Smalti runs LV2 plug-ins in this program. It does nothing by itself.\n";
        return 2;
    }
    smalti::lv2::serve(*link);
    std::_Exit(0); // a plug-in's threads may still be running
}
