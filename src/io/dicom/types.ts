/** An attribute of a DICOM file, as plain data. Its text is the file's, and may be the patient's: show it as text. */
export interface DicomAttribute {
  /** As the standard prints it: `(0010,0010)`. */
  tag: string;
  /** The standard's name, such as `Patient's Name`; else `Private` or `Unknown`. */
  name: string;
  /** The standard's keyword, such as `PatientName`; else empty. */
  keyword: string;
  /** The value representation that the file states, or else the standard's, or else `UN`. */
  vr: string;
  /** Numbers where the file holds them in binary, and otherwise text as written. None for sequences and bytes. */
  values: (string | number)[];
  /** Set on a sequence: the attributes of each item. */
  items?: DicomAttribute[][];
  /** Set on pixels and other bare bytes: how many there are. */
  bytes?: number;
  /** Set on a private attribute: its creator, or empty if none is stated. */
  private?: string;
}

/** Options of `parseDicomTags`. */
export interface ParseDicomTagsOptions {
  /** The name of a file that is given as bytes. */
  name?: string;
  /** Among many files, the first slice of the series with this `id` in the list of `listScans`. */
  series?: string;
  /** With this, a damaged file gives the attributes before the damage, and a warning. Without, it is refused. */
  onWarning?: (message: string) => void;
  /** Aborting rejects with the signal's reason. */
  signal?: AbortSignal;
}

/** Options of `anonymizeDicom`. */
export interface AnonymizeDicomOptions {
  /** A secret from which the new UIDs and Patient ID are made. Files hold together only if they get the same one. */
  key: string;
  /** Keeps dates and times, or moves dates by so many days. By default they go. The date of birth always goes. */
  dates?: 'keep' | number;
  /** The patient's new name. By default it is empty. */
  patientName?: string;
  /** The file's name, for errors. */
  name?: string;
  /** Told of what may still identify the patient, such as text in the pixels. */
  onWarning?: (message: string) => void;
}
