#include "CommandLine.h"

#include "base/Text.h"

#include <CLI/CLI.hpp>

namespace smalti::cli {
namespace {

/// Makes a CLI11 validator of a function that throws an Error.
CLI::Validator accepting(const std::function<void(const std::string&)>& check) {
    return {[check](const std::string& text) {
                try {
                    check(text);
                    return std::string();
                } catch (const Error& error) {
                    return std::string(error.what());
                }
            },
            ""};
}

/// One command, to which its arguments are added in a chain.
class Command {
public:
    Command(CLI::App& app, Invocation& invocation, const char* name, const char* help, void (*run)(const Arguments&))
        : app_(app.add_subcommand(name, help)), arguments_(invocation.arguments) {
        app_->callback([&invocation, run] { invocation.command = run; });
        app_->fallthrough();
    }

    CLI::App* operator->() const { return app_; }

    Command& corpus() { return path("CORPUS", arguments_.corpus, "The corpus file (.smalti)"); }

    Command& path(const char* name, std::filesystem::path& value, const char* help) {
        optionalPath(*app_, name, value, help)->required();
        return *this;
    }

    static CLI::Option* optionalPath(CLI::App& app, const char* name, std::filesystem::path& value, const char* help) {
        return app
            .add_option_function<std::string>(
                name, [&value](const std::string& text) { value = text; }, help)
            ->type_name("PATH");
    }

    Command& paths(const char* name, const char* help) {
        const auto store = [&paths = arguments_.paths](const CLI::results_t& given) {
            paths.assign(given.begin(), given.end());
            return true;
        };
        // Not allow_extra_args(), which would split a name such as "[a,b]" at its commas.
        app_->add_option(name, store, help)->expected(1, CLI::detail::expected_max_vector_size - 1)->required();
        return *this;
    }

    Command& where(bool required = false) {
        app_->add_option("--where", arguments_.where,
                         "Only the units that pass a filter, such as \"tag=1 and pitch>200\"")
            ->type_name("EXPR")
            ->required(required)
            ->check(accepting([](const std::string& text) { parseFilter(text); }));
        return *this;
    }

    Command& listing(bool withCsv = false) {
        ListingFormat& format = arguments_.listing;
        CLI::Option* json = app_->add_flag_callback(
            "--json", [&format] { format = ListingFormat::Json; }, "Print JSON");
        if (withCsv) {
            app_->add_flag_callback(
                    "--csv", [&format] { format = ListingFormat::Csv; }, "Print CSV")
                ->excludes(json);
        }
        return *this;
    }

    template <typename Fields>
    Command& numbers(const Fields& fields) {
        for (const auto& field : fields) {
            number(field.parameter);
        }
        return *this;
    }

    Command& segmentation() {
        std::vector<std::string> methods;
        methods.reserve(kSegmentMethods.size());
        for (const SegmentMethodInfo& info : kSegmentMethods) {
            methods.emplace_back(info.key);
        }
        app_->add_option("--segment", arguments_.segment, "How sounds are cut into units")
            ->check(CLI::IsMember(methods));
        return numbers(kSegmentationFields);
    }

    Command& audioOutput() {
        path("-o,--output", arguments_.output, "The file to write: .wav, .flac or .aiff");
        std::map<std::string, SampleFormat> formats{
            {"16", SampleFormat::Pcm16}, {"24", SampleFormat::Pcm24}, {"32", SampleFormat::Pcm32}};
        formats.insert(kSampleFormats.begin(), kSampleFormats.end());
        const auto store = [formats, &format = arguments_.sampleFormat](const std::string& name) {
            format = formats.at(name);
        };
        app_->add_option_function<std::string>("--format", store, "The kind of sample (default pcm24)")
            ->check(CLI::IsMember(formats));
        app_->add_option("--rate", arguments_.rate, "The sample rate in Hz (default: the target's)")
            ->check(CLI::Range(kLowestRate, kHighestRate));
        return *this;
    }

private:
    void number(const Parameter& parameter) {
        const auto read = [parameter](const std::string& text) {
            const std::optional<double> value = parseNumber(text);
            if (!value) {
                throw Error("expected a number, not \"" + text + "\"");
            }
            parameter.check(*value);
            return *value;
        };
        std::ostringstream help;
        help << parameter.help << " (" << parameter.min << " to " << parameter.max << ' '
             << symbolOf(parameter.quantity) << "; default " << parameter.initial << ')';
        const auto store = [read, parameter, &given = arguments_.numbers](const std::string& text) {
            given[parameter.key] = read(text);
        };
        app_->add_option_function<std::string>(std::string("--") + parameter.key, store, help.str())
            ->type_name("N")
            ->check(accepting(read));
    }

    CLI::App* app_;
    Arguments& arguments_;
};

void declareCorpusCommands(CLI::App& app, Invocation& invocation) {
    Arguments& arguments = invocation.arguments;
    Command(app, invocation, "add", "Add sound files and folders; creates CORPUS if need be", runAdd)
        .corpus()
        .paths("PATH", "Sound files, and folders to search")
        .segmentation();
    Command(app, invocation, "nodes", "List the sounds", runNodes).corpus().listing();
    Command(app, invocation, "units", "List the units and their descriptors", runUnits).corpus().where().listing(true);
    Command(app, invocation, "tag", "Tag the units that pass a filter", runTag)
        .corpus()
        .where(true)
        ->add_option("--set", arguments.tag, "A tag's number or name; 0 takes the tag away")
        ->type_name("TAG")
        ->required();

    Command search(app, invocation, "search", "List the units nearest to a unit or a sound", runSearch);
    search.corpus().where().listing();
    CLI::App* target = search->add_option_group("Target")->require_option(1);
    target->add_option("--unit", arguments.unit, "A unit's id");
    Command::optionalPath(*target, "--sound", arguments.input, "A sound file, described as one unit");
    search->add_option("-n", arguments.count, "How many (default 10)")
        ->check(CLI::Range(1, std::numeric_limits<int>::max()));
    search->add_option("--weights", arguments.weights, "What to compare, such as mfcc=1,power=2 (default mfcc=1)")
        ->type_name("NAME=W,...")
        ->check(accepting(parseWeights));
    search->add_flag("--standardise,--standardize", arguments.standardise,
                     "Scale each descriptor by its spread in the pool");
}

void declareSoundCommands(CLI::App& app, Invocation& invocation) {
    Arguments& arguments = invocation.arguments;
    Command mosaic(app, invocation, "mosaic", "Rebuild a target sound from the corpus's units", runMosaic);
    mosaic.corpus().path("TARGET", arguments.input, "The sound to rebuild").audioOutput().where();
    mosaic->add_option("--preset", arguments.preset, "The settings to start from")->check(CLI::IsMember({"default"}));
    Command::optionalPath(*mosaic.operator->(), "--score", arguments.score, "Also write the Score, as JSON");
    mosaic.numbers(kMosaicFields).segmentation();

    Command(app, invocation, "render", "Render a Score to a sound file", runRender)
        .corpus()
        .path("SCORE", arguments.score, "A Score, as mosaic --score writes it")
        .audioOutput();
}

} // namespace

std::variant<Invocation, int> parseCommandLine(int argc, const char* const* argv) {
    Invocation invocation;
    CLI::App app("Smalti without a window: build, search and tag a corpus, and make mosaics.", "smalti-cli");
    app.set_version_flag("--version", "smalti-cli " SMALTI_VERSION);
    app.require_subcommand(1);
    app.add_option("--threads", invocation.threads, "The most threads to use; results do not depend on it")
        ->check(CLI::Range(1, 4096));
    app.add_option("--seed", invocation.arguments.seed, "The seed for whatever is random")
        ->check(CLI::NonNegativeNumber.description(""));
    declareCorpusCommands(app, invocation);
    declareSoundCommands(app, invocation);
    try {
        app.parse(argc, argv);
    } catch (const CLI::ParseError& error) {
        return app.exit(error) == 0 ? kDone : kWrongUsage;
    }
    return invocation;
}

} // namespace smalti::cli
