#include "widgets/views/map/MapPanel.h"

#include "widgets/kit/controls/Controls.h"
#include "widgets/views/common/TargetDrop.h"
#include "widgets/views/map/LayoutMenu.h"
#include "widgets/views/map/MapLegend.h"
#include "widgets/views/map/MapView.h"

#include <QActionGroup>
#include <QComboBox>
#include <QMenu>

namespace smalti {

namespace {

void listChannels(QComboBox& box, const std::vector<MapChannel>& channels) {
    box.clear();
    for (const MapChannel& channel : channels) {
        box.addItem(channel.label());
        if (!channel.help().isEmpty()) {
            box.setItemData(box.count() - 1, plainTip(channel.help()), Qt::ToolTipRole);
        }
    }
}

} // namespace

MapPanel::MapPanel(Workspace& workspace, QMenu* unitMenu)
    : workspace_(workspace), view_(new MapView(workspace)), choosers_(new QBoxLayout(QBoxLayout::LeftToRight)) {
    using Kind = MapChannel::Kind;
    auto* axes = new QHBoxLayout;
    auto* looks = new QHBoxLayout;
    const auto add = [&](QHBoxLayout* pair, const QString& name, MapChannel MapChannels::* member,
                         std::vector<MapChannel> extra) {
        QLabel* label = makeHint(name);
        label->setWordWrap(false);
        label->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred); // so that it stays beside its own box
        pair->addWidget(label);
        pair->addWidget(makeChooser(name, member, std::move(extra)), 1);
        pair->addSpacing(4);
    };
    add(axes, tr("X"), &MapChannels::x, {{Kind::Umap, 0}, {Kind::Umap, 1}});
    add(axes, tr("Y"), &MapChannels::y, {{Kind::Umap, 0}, {Kind::Umap, 1}});
    add(looks, tr("Colour"), &MapChannels::colour,
        {{Kind::Folder}, {Kind::Sound}, {Kind::Tag}, {Kind::Connectivity}, {Kind::Uniform}});
    add(looks, tr("Size"), &MapChannels::size, {{Kind::Uniform}});
    choosers_->addLayout(axes, 4);
    choosers_->addLayout(looks, 5);
    auto* layouts = new LayoutMenu(workspace, this);
    layoutButton_ = makeMenuButton(tr("Layout"), "layout", layouts);
    layoutButton_->setToolTip(tr("Layout"));
    QHBoxLayout* top = makeRow({nullptr, layoutButton_});
    top->insertLayout(0, choosers_, 1);

    auto* middle = new QHBoxLayout;
    middle->addWidget(view_, 1);
    middle->addWidget(makeTools());
    QVBoxLayout* column = makeColumn(this);
    column->addLayout(top);
    column->addLayout(middle, 1);
    column->addWidget(new MapLegend(workspace));

    takeDropsAsTarget(this, workspace);
    viewActions_ << layouts->menuAction();
    connect(view_, &MapView::menuWanted, unitMenu, [unitMenu](QPoint position) { unitMenu->popup(position); });
}

void MapPanel::resizeEvent(QResizeEvent* /*event*/) {
    constexpr int kLeastForOneRow = 600;
    choosers_->setDirection(width() < kLeastForOneRow ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
    constexpr int kLeastForItsName = 460; // the boxes need the room more
    layoutButton_->setToolButtonStyle(width() < kLeastForItsName ? Qt::ToolButtonIconOnly
                                                                 : Qt::ToolButtonTextBesideIcon);
}

// Not a focus proxy, which would keep Tab circling within the panel.
void MapPanel::focusInEvent(QFocusEvent* /*event*/) {
    view_->setFocus();
}

QComboBox* MapPanel::makeChooser(const QString& name, MapChannel MapChannels::* member,
                                 std::vector<MapChannel> choices) {
    auto* box = new QComboBox;
    box->setAccessibleName(name);
    box->setMaxVisibleItems(20);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(5);
    box->setMinimumWidth(30);
    box->setMaximumWidth(150);
    box->view()->setMinimumWidth(140);
    const auto listed = std::make_shared<std::vector<MapChannel>>();
    const auto show = [this, box, member, listed, first = std::move(choices)] {
        std::vector<MapChannel> all = first;
        std::ranges::move(MapChannel::importedIn(workspace_.corpus()), std::back_inserter(all));
        std::ranges::move(MapChannel::numeric(), std::back_inserter(all));
        if (all != *listed) {
            *listed = std::move(all);
            listChannels(*box, *listed);
        }
        box->setCurrentIndex(
            static_cast<int>(std::ranges::find(*listed, workspace_.map.channels().*member) - listed->begin()));
        box->setToolTip(box->currentData(Qt::ToolTipRole).toString());
    };
    show();
    connect(&workspace_.map, &MapModel::changed, box, show);
    connect(box, &QComboBox::activated, this, [this, member, listed](int index) {
        MapChannels channels = workspace_.map.channels();
        channels.*member = listed->at(index);
        workspace_.map.setChannels(channels);
    });
    return box;
}

QWidget* MapPanel::makeTools() {
    using Tool = MapView::Tool;
    auto* strip = new QWidget;
    strip->setObjectName("mapTools");
    QVBoxLayout* column = makeColumn(strip);
    column->setContentsMargins(2, 4, 4, 4);
    column->setSpacing(2);
    auto* tools = new QActionGroup(this);
    const auto addTool = [&](Tool tool, const QString& text, const QString& icon, Qt::Key key, const QString& help) {
        QAction* action = makeAction(this, text, icon, [this, tool] { view_->setTool(tool); }, key);
        action->setToolTip(plainTip(action->toolTip() + '\n' + help));
        action->setCheckable(true);
        action->setChecked(tool == Tool::Play);
        viewActions_ << tools->addAction(action);
    };
    const QString selecting = tr("Shift adds to the selection, and Ctrl takes away");
    addTool(Tool::Play, tr("&Crosshair"), "target", Qt::Key_T,
            tr("Drag to hear the nearest unit. Shift+drag is a lasso, Ctrl+drag takes a unit out, and the arrow keys "
               "walk"));
    addTool(Tool::Path, tr("&Path"), "path", Qt::Key_P,
            tr("Draw a gesture, and it loops at the pace that you drew it"));
    addTool(Tool::Lasso, tr("&Lasso"), "lasso", Qt::Key_L, selecting);
    addTool(Tool::Box, tr("&Box"), "box", Qt::Key_B, selecting);
    addTool(Tool::Pan, tr("&Hand"), "move", Qt::Key_H,
            tr("Drag to move the map. The right button does this with any tool"));
    const auto zoomBy = [this](double factor) {
        return [this, factor] { view_->zoom(factor, view_->axisRect()->center()); };
    };
    viewActions_ << makeAction(this, tr("Zoom &In"), "zoom-in", zoomBy(1.5), QKeySequence::ZoomIn)
                 << makeAction(this, tr("Zoom &Out"), "zoom-out", zoomBy(1 / 1.5), QKeySequence::ZoomOut)
                 << makeAction(this, tr("&Fit Map"), "fit", [this] { view_->fit(); }, Qt::Key_F);
    for (QAction* action : viewActions_) {
        column->addWidget(makeButton(action));
        if (action == tools->actions().constLast()) {
            column->addSpacing(8);
        }
    }
    column->addStretch();
    return strip;
}

} // namespace smalti
