#pragma once

#include "core/tools/instrument/Playing.h"
#include "core/tools/instrument/WaveMeasures.h"

#include <QWidget>

namespace smalti {

class ElidedLabel;
class Plot;

/// A made note against the learned note nearest to it.
struct NoteComparison {
    double hertz = 0;
    double originalHertz = 0;
    WaveLikeness likeness;

    /// The nearest note is transposed to `hertz`. `made` is at any rate.
    static NoteComparison of(const LearnedInstrument& instrument, const Sound& made, double hertz);
};

/// The two waves overlaid, with the paper's measures.
class WaveComparison : public QWidget {
    Q_OBJECT

public:
    WaveComparison();

    void setComparison(const NoteComparison& comparison);
    /// Takes the waves away.
    void say(const QString& text);
    [[nodiscard]] bool showsWaves() const;

private:
    Plot* plot_;
    ElidedLabel* figures_;
};

} // namespace smalti
