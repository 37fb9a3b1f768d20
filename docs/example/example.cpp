#include <smalti/Smalti.h>

#include <iostream>

// example CORPUS.smalti SOUNDS TARGET OUT.wav
int main(int argc, char** argv) try {
    if (argc != 5) {
        return 2;
    }
    smalti::api::Corpus corpus(argv[1]);
    corpus.add(argv[2]);
    corpus.tag("centroid>2000", "bright");
    for (const smalti::api::Match& match : corpus.nearest(corpus.units().at(0).id, 3, "tag=bright")) {
        std::cout << "unit " << match.unit << ": " << corpus.descriptor(match.unit, "centroid") << " Hz\n";
    }
    corpus.mosaic(argv[3], argv[4]);
} catch (const std::exception& failure) {
    std::cerr << failure.what() << '\n';
    return 1;
}
