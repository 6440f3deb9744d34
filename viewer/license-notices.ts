/** Terms that must go with the built page, though the packages that it takes the code from do not carry them. */

/** The BSD licence: with three clauses, if it has a `project` whose name is not to be used. */
function bsd(holders: string[], liable: string, project?: string): string {
  const endorsement = `3. Neither the name of ${project} nor the names of its contributors may be used to endorse or promote products derived from this software without specific prior written permission.`;
  return [
    ...holders.map((holder) => `Copyright (c) ${holder}`),
    'All rights reserved.',
    'Redistribution and use in source and binary forms, with or without modification, are permitted provided that the following conditions are met:',
    '1. Redistributions of source code must retain the above copyright notice, this list of conditions and the following disclaimer.',
    '2. Redistributions in binary form must reproduce the above copyright notice, this list of conditions and the following disclaimer in the documentation and/or other materials provided with the distribution.',
    ...(project ? [endorsement] : []),
    `THIS SOFTWARE IS PROVIDED BY THE COPYRIGHT HOLDERS AND CONTRIBUTORS "AS IS" AND ANY EXPRESS OR IMPLIED WARRANTIES, INCLUDING, BUT NOT LIMITED TO, THE IMPLIED WARRANTIES OF MERCHANTABILITY AND FITNESS FOR A PARTICULAR PURPOSE ARE DISCLAIMED. IN NO EVENT SHALL THE COPYRIGHT ${liable} OR CONTRIBUTORS BE LIABLE FOR ANY DIRECT, INDIRECT, INCIDENTAL, SPECIAL, EXEMPLARY, OR CONSEQUENTIAL DAMAGES (INCLUDING, BUT NOT LIMITED TO, PROCUREMENT OF SUBSTITUTE GOODS OR SERVICES; LOSS OF USE, DATA, OR PROFITS; OR BUSINESS INTERRUPTION) HOWEVER CAUSED AND ON ANY THEORY OF LIABILITY, WHETHER IN CONTRACT, STRICT LIABILITY, OR TORT (INCLUDING NEGLIGENCE OR OTHERWISE) ARISING IN ANY WAY OUT OF THE USE OF THIS SOFTWARE, EVEN IF ADVISED OF THE POSSIBILITY OF SUCH DAMAGE.`,
  ].join('\n\n');
}

const OPENJPEG_HOLDERS = [
  '2002-2014, Universite catholique de Louvain (UCL), Belgium',
  '2002-2014, Professor Benoit Macq',
  '2003-2014, Antonin Descampe',
  '2003-2009, Francois-Olivier Devaux',
  '2005, Herve Drolon, FreeImage Team',
  '2002-2003, Yannick Verschueren',
  '2001-2003, David Janssens',
  "2011-2012, Centre National d'Etudes Spatiales (CNES), France",
  "2012, CS Systemes d'Information, France",
];

/** Paragraphs, by package. */
export const NOTICES: Record<string, string[]> = {
  '@cornerstonejs/codec-charls': [
    'It holds CharLS, under these terms:',
    bsd(['2007, Jan de Vaan and Victor Derks'], 'HOLDER', 'the copyright holder'),
  ],
  '@cornerstonejs/codec-libjpeg-turbo-8bit': [
    'The package states the ISC licence for its own code, and ships no notice. It holds libjpeg-turbo, Copyright (C) 1991-2026 The libjpeg-turbo Project and many others.',
    'This software is based in part on the work of the Independent JPEG Group.',
    'The TurboJPEG API is under these terms:',
    bsd(['2009-2026 D. R. Commander', '2015 Viktor Szathmáry'], 'HOLDERS', 'the libjpeg-turbo Project'),
  ],
  '@cornerstonejs/codec-openjpeg': [
    'The package states the MIT licence for its own code, and ships no notice; the text is under @cornerstonejs/codec-charls. It holds OpenJPEG, under these terms:',
    bsd(OPENJPEG_HOLDERS, 'OWNER'),
  ],
  draco3dgltf: ['Copyright The Draco Authors. It is under the Apache License 2.0, whose text is under comlink.'],
};
