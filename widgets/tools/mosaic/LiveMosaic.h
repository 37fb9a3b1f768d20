#pragma once

#include "core/tools/mosaic/harmony/LiveHarmony.h"
#include "widgets/session/LiveInput.h"
#include "widgets/tools/common/ToolSession.h"

#include <QElapsedTimer>

namespace smalti {

/// Runs harmony on the sound card's input, with the pool and the settings of the session's piece. A recording is a new
/// mosaic with no target, which is stored as it grows.
class LiveMosaic : public QObject {
    Q_OBJECT

public:
    LiveMosaic(Workspace& workspace, ToolSession& session, QObject* parent);

    /// Unless the open piece is one of harmony with a pool, it goes over to one until it stops.
    void start();
    void stop() { input_.stop(); }
    [[nodiscard]] bool active() const { return input_.active(); }

    void startRecording();
    void finishRecording();
    [[nodiscard]] bool recording() const { return take_.has_value(); }

    float takeInputPeak() { return std::exchange(inputPeak_, 0.0F); }
    /// With `true` for a warning.
    [[nodiscard]] std::pair<QString, bool> status() const;

signals:
    void changed();

private:
    struct Take {
        PieceId piece{};
        double start = 0; ///< in the stream's time
        Score ended;
        double storedSeconds = 0;
    };

    std::shared_ptr<Stream> launch(const DeviceSettings& device);
    void followPiece();
    void prepare();
    void tick();
    void listen();
    /// False if the corpus would not take it.
    bool store(PieceId id, const Score& score);
    void storeOrOfferAgain(PieceId id, const Score& score);
    [[nodiscard]] Score takeSoFar() const;

    Workspace& workspace_;
    ToolSession& session_;
    std::shared_ptr<LiveHarmony> harmony_;
    int rate_ = 0;
    MosaicSettings settings_;
    UnitChoice pool_;
    PieceId interrupted_{}; ///< the mosaic that was open before
    LiveHarmony::Report latest_;
    std::optional<Take> take_;
    float inputPeak_ = 0;
    QString problem_;
    QElapsedTimer sinceLate_;
    LiveInput input_;
    Job preparing_;
};

} // namespace smalti
