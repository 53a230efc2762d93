import { quoted } from '../../shared/decode.ts';
import { pathFrom } from '../../shared/file-names.ts';
import type { SourceFile } from '../../shared/format.ts';
import { IMAGE_ENDINGS, MissingFileError, References } from '../../shared/references.ts';

const ASEPRITE = /\.ase(prite)?$/i;

export interface ProjectImage {
  /** From the project's folder. For an Aseprite file, it is that of a PNG of the same name, if there is one. */
  readonly path: string;
  readonly file?: SourceFile;
  /** Why it cannot be drawn, and how to mend that. */
  readonly fault?: string;
}

/** Opens a project's images, each once. */
export class ProjectImages {
  readonly #project: SourceFile;
  readonly #references = new References();
  readonly #images = new Map<string, ProjectImage>();

  constructor(project: SourceFile) {
    this.#project = project;
  }

  get(relPath: string): ProjectImage {
    const image = this.#images.get(relPath) ?? this.#open(relPath);
    this.#images.set(relPath, image);
    return image;
  }

  #open(relPath: string): ProjectImage {
    const wanted = relPath.replace(ASEPRITE, '.png');
    try {
      return {
        path: pathFrom('', wanted),
        file: this.#references.open(this.#project, wanted, IMAGE_ENDINGS),
      };
    } catch (error) {
      if (!(error instanceof MissingFileError)) throw error;
      const fault =
        wanted === relPath
          ? `The image ${error.message}, so its tiles cannot be drawn. Put it back, or choose it again in LDtk.`
          : `The image ${quoted(relPath)} is an Aseprite file, which cannot be drawn. Export it as a PNG of the same name, beside it.`;
      return { path: pathFrom('', relPath), fault };
    }
  }
}
